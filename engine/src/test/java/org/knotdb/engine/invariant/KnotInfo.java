package org.knotdb.engine.invariant;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.SharedData;
import org.tukaani.xz.XZInputStream;

/** A row of KnotInfo (Livingston and Moore). */
record KnotInfo(String name, Diagram diagram, int signature, int determinant) {
  /** The 2,977 knots to 12 crossings. */
  static List<KnotInfo> toTwelveCrossings() throws IOException {
    List<String> lines;
    try (InputStream in =
        new XZInputStream(
            Files.newInputStream(SharedData.file("knotinfo/invariants-3-13.tsv.xz")))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<String> header = List.of(lines.get(0).split("\t", -1));
    ObjectMapper json = new ObjectMapper();
    List<KnotInfo> knots = new ArrayList<>();
    for (String line : lines.subList(1, 2978)) {
      String[] cells = line.split("\t", -1);
      knots.add(
          new KnotInfo(
              cells[0],
              Diagram.fromPd(json.readValue(cells[header.indexOf("pd")], int[][].class)),
              Integer.parseInt(cells[header.indexOf("signature")]),
              Integer.parseInt(cells[header.indexOf("determinant")])));
    }
    return knots;
  }
}
