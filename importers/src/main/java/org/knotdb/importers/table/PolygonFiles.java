package org.knotdb.importers.table;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.knotdb.importers.notation.Codes;
import org.knotdb.importers.notation.Notation;

/** A file of vertices, x y z on each line. It makes one entry, named after the file. */
final class PolygonFiles {
  private static final String NUMBER = "\"?[-+\\u2212]?[\\d.]++(?:[eE][-+]?\\d++)?\"?";
  private static final Pattern VERTEX =
      Pattern.compile(
          "[\\[({]?\\s*+N[\\s,;|]++N[\\s,;|]++N\\s*+[\\])}]?[\\s,;|]*+".replace("N", NUMBER));
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "N[\\s;]++N[\\s;]++N[\\s;]*+".replace("N", NUMBER.replace("[\\d.]", "[\\d.,]")));

  private PolygonFiles() {}

  /** Lines of three integers might also be DT codes or braids; they are if they mostly read so. */
  static boolean recognises(List<String> content) {
    return content.size() >= 3
        && Formats.mostly(
            content,
            line -> VERTEX.matcher(line).matches() || DECIMAL_COMMAS.matcher(line).matches())
        && 10 * content.stream().filter(line -> Formats.tryCode(line, null).isPresent()).count()
            < 8L * content.size();
  }

  /** Blank lines divide components, unless that would leave one with too few vertices. */
  static void read(Lines lines, Source source) throws IOException {
    StringBuilder vertices = new StringBuilder();
    boolean strayBlanks = false;
    int run = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = Text.trim(line.text());
      boolean plain = VERTEX.matcher(text).matches();
      if (plain || DECIMAL_COMMAS.matcher(text).matches()) {
        vertices.append((plain ? text : text.replace(',', '.')).replace("\"", "")).append('\n');
        run++;
      } else if (text.matches("[\\s,;|]*")) {
        vertices.append(run > 0 ? "\n" : "");
        strayBlanks |= run == 1 || run == 2;
        run = 0;
      } else if (!line.isComment() && !(vertices.isEmpty() && isTitle(text))) {
        source.reject(
            source.stem(), line.number(), "a vertex of a polygon is three numbers, x y z");
        return;
      }
      if (vertices.length() > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded("the polygon", Limits.ROW_CHARACTERS, "characters");
      }
    }
    String code =
        strayBlanks || run == 1 || run == 2
            ? vertices.toString().replace("\n\n", "\n")
            : vertices.toString();
    source.accept(
        source.stem(),
        1,
        () ->
            source.entry(
                source.stem(), List.of(), Codes.parse(code, Notation.POLYGON), Map.of(), 1));
  }

  /** Words, or a count of the vertices; but not a damaged first vertex. */
  private static boolean isTitle(String text) {
    List<String> words = List.of(text.split("[\\s,;|]+", 50));
    long numbers = words.stream().filter(word -> word.matches(NUMBER)).count();
    return numbers < 2 || 2 * numbers < words.size();
  }
}
