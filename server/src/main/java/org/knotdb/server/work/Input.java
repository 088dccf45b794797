package org.knotdb.server.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.importers.table.Tables;

/**
 * One file to import.
 *
 * @param name as the user gave it; reports use it, and unnamed rows are named after it
 */
public record Input(String name, Opener opener) {
  /** Opens the file when its turn comes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** A file, or the tables in a folder; refused at once if they cannot be read. */
  public static List<Input> of(Path fileOrFolder) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path file : Tables.files(fileOrFolder)) {
      if (!Files.isReadable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      inputs.add(new Input(file.toString(), () -> Files.newInputStream(file)));
    }
    if (inputs.isEmpty()) {
      throw new InvalidInputException(fileOrFolder + ": the folder holds no tables");
    }
    return inputs;
  }

  /** Without its folders, which is how the catalogue records it. */
  String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
