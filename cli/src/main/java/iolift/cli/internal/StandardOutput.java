package iolift.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;

/** Standard output that remembers a failure, so that a table cut short by a full disk is told. */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private Optional<String> failure = Optional.empty();

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure.isEmpty()) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** A reader that has seen enough, such as {@code head}, is no failure. */
  Optional<String> failure() {
    return failure.filter(cause -> !cause.toLowerCase(Locale.ROOT).contains("pipe"));
  }
}
