import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Reads one Base64 file from each line of input, and prints what java.util.Properties makes of it, as JSON pairs. */
public class Oracle {
  public static void main(String[] arguments) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      Properties properties = new Properties();
      try {
        properties.load(new StringReader(new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8)));
        StringJoiner json = new StringJoiner(",", "[", "]");
        properties.forEach((key, value) -> json.add("[" + quoted(key) + "," + quoted(value) + "]"));
        System.out.println(json);
      } catch (IllegalArgumentException badEscape) {
        System.out.println("null");
      }
    }
  }

  static String quoted(Object text) {
    StringBuilder json = new StringBuilder("\"");
    text.toString().chars().forEach(unit -> json.append(String.format("\\u%04x", unit)));
    return json + "\"";
  }
}
