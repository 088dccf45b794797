package org.knotdb.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may change the catalogue over HTTP.
 *
 * <p>A server with a token asks every write for it. One without takes writes only on loopback, and
 * only from a program or from its own pages: another site's page gives itself away by its {@code
 * Origin} or, if it has pointed its own name at this machine, by its {@code Host}.
 */
final class WriteGuard {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d+)?");
  private static final List<String> PROXY_HEADERS =
      List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via");
  private static final String BEARER = "Bearer ";

  private final @Nullable String token;
  private final boolean onLoopback;

  WriteGuard(@Nullable String token, boolean onLoopback) {
    this.token = token;
    this.onLoopback = onLoopback;
  }

  boolean needsToken() {
    return token != null || !onLoopback;
  }

  /** Throws a problem unless the request with these headers may write. */
  void check(Function<String, @Nullable String> headers) {
    if (token != null) {
      checkToken(token, headers.apply("Authorization"));
      return;
    }
    String host = headers.apply("Host");
    if (!onLoopback
        || host == null
        || !LOOPBACK_HOST.matcher(host).matches()
        || PROXY_HEADERS.stream().anyMatch(name -> headers.apply(name) != null)) {
      throw new Problem(
          HttpStatus.FORBIDDEN,
          "writes from beyond loopback need a token, and this server has none;"
              + " start it with KNOTDB_TOKEN set");
    }
    String origin = headers.apply("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new Problem(HttpStatus.FORBIDDEN, "a page of another site may not write here");
    }
  }

  private static void checkToken(String token, @Nullable String authorization) {
    if (authorization == null
        || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      throw new Problem(
          HttpStatus.UNAUTHORIZED, "writes need the header 'Authorization: Bearer TOKEN'");
    }
    byte[] presented = authorization.substring(BEARER.length()).strip().getBytes(UTF_8);
    if (!MessageDigest.isEqual(presented, token.getBytes(UTF_8))) {
      throw new Problem(HttpStatus.UNAUTHORIZED, "the token is wrong");
    }
  }
}
