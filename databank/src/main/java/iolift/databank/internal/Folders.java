package iolift.databank.internal;

import iolift.databank.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Replaces a folder of results so that a failure on the way leaves the old one whole. */
public final class Folders {
  private Folders() {}

  /**
   * Has {@code writer} fill a draft folder, then renames it to {@code target}. Files in the old
   * folder that the draft lacks are kept.
   *
   * @param marker a file that shows the folder to be ours; any other folder must be empty
   */
  public static void replace(Path target, String marker, Consumer<Path> writer) {
    requireOurs(target, marker);
    try {
      Path place = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
      Path work = Files.createTempDirectory(Files.createDirectories(place.getParent()), ".iolift-");
      Path old = work.resolve("old");
      try {
        Path draft = Files.createDirectory(work.resolve("draft"));
        writer.accept(draft);
        if (Files.exists(place)) {
          copyMissing(place, draft);
          Files.move(place, old, StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        if (Files.exists(old) && !Files.exists(place)) {
          Files.move(old, place, StandardCopyOption.ATOMIC_MOVE);
        }
        delete(work);
      }
    } catch (IOException e) {
      throw TextFiles.failure(target, e);
    }
  }

  /** Refuses a target that holds something other than earlier results of the same kind. */
  public static void requireOurs(Path target, String marker) {
    if (!Files.exists(target) || Files.isRegularFile(target.resolve(marker))) {
      return;
    }
    if (!Files.isDirectory(target) || walk(target).size() > 1) {
      throw new InputException(
          target
              + " exists and has no "
              + marker
              + ", so it is not iolift's to replace; choose another --out");
    }
  }

  /** Copies into {@code to} whatever {@code from} has and it lacks. */
  public static void copyMissing(Path from, Path to) {
    for (Path source : walk(from)) {
      Path copy = to.resolve(from.relativize(source));
      try {
        if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(source, copy, LinkOption.NOFOLLOW_LINKS);
        }
      } catch (IOException e) {
        throw TextFiles.failure(copy, e);
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    List<Path> paths = walk(folder);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.delete(paths.get(i));
    }
  }

  /** The folder and all below it, parents first. */
  private static List<Path> walk(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    } catch (IOException e) {
      throw TextFiles.failure(folder, e);
    } catch (UncheckedIOException e) {
      throw new InputException(folder + ": " + e.getMessage(), e);
    }
  }

  /** Does some work in a temporary folder, which is then removed. */
  public static <T> T inScratch(Function<Path, T> work) {
    try {
      Path folder = Files.createTempDirectory("iolift");
      try {
        return work.apply(folder);
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw TextFiles.failure(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
