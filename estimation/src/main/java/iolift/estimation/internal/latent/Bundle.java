package iolift.estimation.internal.latent;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The study's files inside the program. */
final class Bundle {
  private Bundle() {}

  static String text(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Bundle.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
