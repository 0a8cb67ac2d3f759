// The theme comes first, so that the styles here override its own.
import theme from "vitepress/theme";
import "./style.css";

export default theme;
