package iolift.databank.internal;

import iolift.databank.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** The one place that turns a user's file into text. */
public final class TextFiles {
  private static final long LARGEST_BYTES = 1L << 29;

  private TextFiles() {}

  /** Reads UTF-8, UTF-16 or, failing those, Windows-1252. Lines end with a newline alone. */
  public static String read(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": this is a folder, not a file");
      }
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file + ": the file is larger than 512 MB");
      }
      String text = decode(Files.readAllBytes(file));
      if (text.indexOf('\0') >= 0) {
        throw new InputException(file + ": this is not a text file");
      }
      return text.replace("\uFEFF", "")
          .replace("\u001A", "")
          .replace("\r\n", "\n")
          .replace('\r', '\n')
          .replace('\u00A0', ' ');
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Writes UTF-8, making the folders. Callers write inside a {@link Folders} draft. */
  public static void write(Path file, String text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Replaces a file by renaming a finished copy, so that a failure leaves the old one whole. */
  public static void replace(Path file, String text) {
    Path draft =
        file.resolveSibling(".iolift-" + ProcessHandle.current().pid() + "-" + file.getFileName());
    try {
      try {
        write(draft, text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Puts a failed file operation into a user's words. */
  public static InputException failure(Path file, IOException e) {
    String cause = String.valueOf(e.getMessage());
    if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof FileSystemException system) {
      cause = Objects.requireNonNullElse(system.getReason(), system.getFile() + " is in the way");
    }
    return new InputException(file + ": " + cause, e);
  }
}
