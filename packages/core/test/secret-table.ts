// Invented settings, model-labelled. No value here is or was a real credential.

const rows = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/=(.*)/s, 2));

const HEX = "9c41e07ab35d4f68a2c1b7e90d3f5a86";
const MIXED = "q7Zt2LmX9vRb4KpW1sYd8HnC";
const DULL = "abcdefghijklmnopqrstuvwx";

/** Each value is a plain word, so only its name tells. */
const BY_NAME = `
  DB_PASSWORD db.passwd PGPASSWORD MYSQL_PWD DB_PW adminPw smtp.pass KEYSTORE_PASS storepass ssh.passphrase CREDS
  gcp.creds aws.credentials HASH_SALT bcrypt.pepper API_KEY API_KEY_PROD apiKeyStaging APIKEY_2 PRIVATE_KEY_BASE64
  privkey TLS_KEY_PEM STRIPE_KEY_LIVE MAIL_KEY_OLD ENCRYPTION_KEY_V2 signingKeyCurrent MASTER_KEY_HEX SECRET_KEY_BASE
  AWS_SECRET_ACCESS_KEY clientSecret VAULT_SECRET_ID SECRET_URL NPM_TOKEN refreshTokens MAX_BOT_TOKEN GITHUB_PAT
  http.authorization BASIC_AUTH AUTH_HEADER SENTRY_DSN WIFI_PSK SIM_PIN WALLET_MNEMONIC SERVICE_JWT ERLANG_COOKIE
  SLACK_WEBHOOK_URL alerts.webhook PAGERDUTY_ROUTING_KEY COSMOS_PRIMARY_KEY LICENSE_KEY_2026 PASSWORD_HASH
  DB_PW_PROD ROOTPW LDAP_BINDPW TOTP_SEED ADMIN_PASSCODE SSH_KEY_DEPLOY STRIPE_KEY_EU KEY_PRIMARY DB_PSWD PIN_CODE
  DB_PW_READONLY JWT_PRIVATE WEBHOOK_URL_PROD PASSWORD_HOST API_TOKEN_BACKEND CLIENT_SECRET_MS creds.github
  masterauth DB_PASSWORT DB_PASWORD OTEL_EXPORTER_OTLP_HEADERS OTEL_EXPORTER_OTLP_TRACES_HEADERS`;

/** Each name says nothing, so only the value tells. What stands between « and » must not show. */
const BY_SHAPE = `
  notify=https://hooks.slack.com/services/T0000/B0000/«XXXXXXXXXXXXXXXX»
  notify=https://discord.com/api/webhooks/1234567890/«${DULL}»
  notify=https://corp.webhook.office.com/webhookb2/«1b4e28ba-2fa1-11d2-883f-0016d3cca427»/IncomingWebhook
  notify=https://hooks.zapier.com/hooks/catch/123456/«abcde»/
  notify=https://api.telegram.org/bot123456:«AA${MIXED}»/sendMessage
  rpc=https://mainnet.example.io/v3/«${HEX}»
  blob=https://a.blob.example.net/c/f?sv=2022-11-02&sig=«hunter2%3D»&se=2027
  download=https://b.s3.example.com/f?X-Amz-Expires=60&X-Amz-Signature=«hunter2»
  download=https://cdn.example.com/f?Expires=1&Signature=«hunter2»
  function=https://f.example.net/api/run?code=«${MIXED}»==
  maps=https://maps.example.com/api?key=«hunter2»
  feed=https://example.com/feed?access_token=«hunter2»
  db=postgres://app:«hunter2»/shop
  db=postgres://shop:«12/34»
  db=mysql://shop:«7?hunter2»
  db=redis://shop:«2024-hunter2»
  function=https://f.example.net/api/run?code=«fZo8k6cK4WdiYE»
  weather=https://api.example.com/data?q=Oslo&appid=«9878ca2488d4»
  arguments=--user shop --db-password «hunter2»
  backup=mysqldump -u root -p«hunter2» shop
  ping=curl -s -u admin:«hunter2» https://a.example
  db=redis://:«hunter2»
  db=postgres://app:«hunter2»@db/shop
  db=postgres://first.last:«2024/x»@db/shop
  db=mongodb://u:«hunter2»@a:1,b:2/x
  db=jdbc:mysql://db/shop?user=a&password=«hunter2»
  db=Server=db;Uid=a;Pwd=«hunter2»;
  db=app:«hunter2»@tcp(db:3306)/shop
  storage=AccountName=a;AccountKey=«hunter2»;EndpointSuffix=example.net
  remote=https://«hunter2»@git.example.com/a.git
  remote=https://me:«12/ab»@git.example.com/a.git
  proxy=https://proxy.example/?to=ftp://me:«hunter2»@files
  options=-Xmx1g -Ddb.pw=«hunter2»
  account={"type":"service_account","private_key":"«hunter2»"}
  tls=-----BEGIN PRIVATE KEY-----\\n«MIIEvQ»\\n-----END PRIVATE KEY-----
  identity=-----BEGIN OPENSSH PRIVATE KEY----- «b3Blbn» -----END OPENSSH PRIVATE KEY-----
  signer=-----BEGIN PGP PRIVATE KEY BLOCK----- «lQOYBF»
  bundle=«${btoa("-----BEGIN RSA PRIVATE KEY-----\nMIIEow")}»
  header=Bearer «hunter2»
  header=Basic «${btoa("me:hunter2")}»
  session=eyJ«hbGciOiJub25lIn0.e30.abc»
  stripe=sk_live_«${DULL}»
  stripe=whsec_«${DULL}»
  model=sk-proj-«${DULL}»
  github=ghp_«${DULL}»
  github=github_pat_«${DULL}»
  gitlab=glpat-«${DULL}»
  slack=xoxb-«0000-0000-${DULL}»
  registry=npm_«${MIXED}»
  aws=AKIA«ABCDEFGHIJKLMNOP»
  aws=«q7Zt2LmX9vRb4/KpW1sYd/8HnCe5GuT0jAf3NxVo»
  google=AIza«${DULL}»
  mail=SG.«${MIXED}.${MIXED}»
  vault=hvs.«${MIXED}»
  admin=$2b$«12$${DULL}»
  admin=$argon2id$«v=19$m=65536,t=3,p=4$c2FsdA$aGFzaA»
  datadog=«${HEX}»
  cipher=base64:«${btoa(MIXED)}»
  peers=a,«${MIXED}»,b`;

/** Each is a key, a value, and the part of the value that must not show. */
export const SECRETS = [
  ...BY_NAME.trim()
    .split(/\s+/)
    .map((key) => [key, "hunter2", "hunter2"]),
  ...rows(BY_SHAPE).map(([key, value]) => [key, value.replace(/[«»]/g, ""), /«(.*)»/.exec(value)[1]]),
];

/** Each is a key, and a value that must show whole. */
export const HARMLESS = rows(`
  MAX_TOKENS=4096
  llm.maxOutputTokens=1024
  TOKENS_PER_MINUTE=9000
  TOKEN_LIMIT=8000
  AUTH_ENABLED=ture
  AUTH_DISABLED=no
  auth.required=yes
  auth.type=oidc
  AUTH_MODE=basic
  auth.method=scram-sha-256
  auth.provider=github
  auth.issuer=https://id.example.com
  auth.audience=shop
  auth.scopes=openid email
  auth.github.clientId=shop-web
  AUTH_URL=https://id.example.com/authorize
  AUTH_DOMAIN=id.example.com
  auth.host=ldap.example.com
  auth.port=636
  auth.username=admin
  auth.timeout=5s
  auth.ldap.host=ldap.example.com
  AUTH_BACKEND=ldap
  API_KEY_HEADER=X-Api-Key
  SECRET_ROTATION_DAYS=30
  PASSWORD_MAX_ATTEMPTS=5
  server.ssl.key-store=shop.p12
  token.ttl=15m
  TOKEN_EXPIRY=3600
  tokenExpiresIn=1h
  ACCESS_TOKEN_EXPIRE_MINUTES=30
  REFRESH_TOKEN_LIFETIME=30d
  token.maxAge=1d
  TOKEN_URL=https://id.example.com/oauth/token
  token.endpoint=/oauth/token
  token.prefix=shop
  token.algorithm=RS256
  tokenizer=cl100k_base
  PASSWORD_MIN_LENGTH=12
  password.policy=strict
  PASSWORD_RESET_URL=https://shop.example/reset
  DB_PASSWORD_FILE=/run/secrets/db
  SALT_ROUNDS=12
  SECRETS_DIR=/run/secrets
  tls.secretName=shop-tls
  CREDENTIALS_PATH=/etc/shop/account.json
  PRIVATE_KEY_PATH=/etc/ssl/shop.pem
  API_KEY_HEADER_NAME=X-Api-Key
  key.serializer=org.apache.kafka.common.serialization.StringSerializer
  KEY_SIZE=2048
  cache.keyPrefix=shop:
  table.partitionKey=tenant
  SORT_KEY=createdAt
  PUBLIC_KEY=/etc/ssl/shop.pub
  keyboard=dvorak
  KEYCLOAK_REALM=shop
  keywords=tea, coffee
  author=Shop team
  bypass=localhost
  passive=true
  PASSPORT_STRATEGY=local
  cookie.name=sid
  cookie.sameSite=lax
  jwt.issuer=shop
  JWT_EXPIRES_IN=7d
  signature.version=v4
  webhook.retries=3
  PING_INTERVAL=30s
  registry=https://registry.example:4873/@scope/pkg
  registry=http://verdaccio:4873/@scope/pkg
  script=https://unpkg.example/react@18.3.1/umd/react.production.min.js
  profile=https://social.example/@shop
  link=https://shop.example/signup?email=a@example.com
  logo=http://localhost:3000/logo@2x.png
  from=Shop <noreply@shop.example>
  repository=git@git.example.com:shop/api.git
  db=postgres://db:5432/shop?sslmode=require
  db=mongodb://a:27017,b:27017/shop?replicaSet=rs0
  db=jdbc:h2:mem:testdb;DB_CLOSE_DELAY=-1
  db=file:./dev.db
  db=mongodb://a:27017/shop?authSource=admin
  db=postgres://db:5432/12
  rates=https://a.example/rates?code=EUR
  command=mkdir -p /data && ssh -p2222 host
  note=my-secret was not found
  db=jdbc:mysql://db/shop?allowPublicKeyRetrieval=true
  cache=redis://[::1]:6379/0
  api=http://localhost:\${PORT}/v1
  search=https://x.example/?$top=5&q={a{b}}
  tiles=https://t.example/{z}/{x}/{y}.png
  queue=https://sqs.eu-west-1.amazonaws.com/123456789012/orders-v2
  host=shop.c9akciq32rq1.us-east-1.rds.amazonaws.com
  host=ec2-203-0-113-25.compute-1.amazonaws.com
  role=arn:aws:iam::123456789012:role/shop-api-ec2-s3-access
  image=ghcr.io/shop/api:1.24.3-alpine3.19
  pod=shop-api-7d9f8b6c5d-x2x4z
  tenant=1b4e28ba-2fa1-11d2-883f-0016d3cca427
  authority=https://login.example.com/1b4e28ba-2fa1-11d2-883f-0016d3cca427/v2.0
  ciphers=TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256:ECDHE-ECDSA-CHACHA20-POLY1305
  naming=org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl
  encoder=com.example.OAuth2AuthorizationCodeGrantFilter
  model=claude-3-5-sonnet-20241022
  model=meta-llama/Meta-Llama-3.1-8B-Instruct
  locale=sk-SK
  build=v2.14.0-rc.1+20260302.1432
  since=2026-03-02T14:30:00.000Z
  cron=*/15 2-6 * * MON-FRI
  uploads=/var/lib/k8s/ec2/s3/v1/x86/i18n/uploads
  hooks=/srv/git/shop.git/hooks/pre-receive.d/check-size
  windows=C:\\Program Files\\Shop\\config.json
  agent=Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36
  pattern=%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{36} - %msg%n
  java=-XX:+UseG1GC -XX:MaxRAMPercentage=75.0 -Xmx512m
  csp=default-src 'self'; img-src https://cdn.example:8443
  plan=Basic subscription
  subnet=2001:db8:85a3::8a2e:370:7334/64
  mac=00:1A:2B:3C:4D:5E
`);
