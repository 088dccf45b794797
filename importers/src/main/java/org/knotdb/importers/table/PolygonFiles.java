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
          "N[\\s;]++N[\\s;]++N[\\s;]*+".replace("N", NUMBER.replace("[\\d.]", "[\\d,]")));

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

  static void read(Lines lines, Source source) throws IOException {
    StringBuilder vertices = new StringBuilder();
    boolean anyTogether = false;
    long previous = -1;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = Text.trim(line.text());
      boolean plain = VERTEX.matcher(text).matches();
      if (plain || DECIMAL_COMMAS.matcher(text).matches()) {
        vertices.append((plain ? text : text.replace(',', '.')).replace("\"", "")).append('\n');
        anyTogether |= previous == line.number() - 1;
        previous = line.number();
      } else if (text.matches("[\\s,;|]*")) {
        vertices.append('\n');
      } else if (!line.isComment() && (previous >= 0 || !isTitle(text))) {
        source.reject(
            source.stem(), line.number(), "a vertex of a polygon is three numbers, x y z");
        return;
      }
      if (vertices.length() > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded("the polygon", Limits.ROW_CHARACTERS, "characters");
      }
    }
    String code = anyTogether ? vertices.toString() : vertices.toString().replace('\n', ' ');
    source.accept(
        source.stem(),
        1,
        () ->
            source.entry(
                source.stem(), List.of(), Codes.parse(code, Notation.POLYGON), Map.of(), 1));
  }

  /** Words, or a count of the vertices; but not a damaged first vertex. */
  private static boolean isTitle(String text) {
    return text.matches("\\d+")
        || (text.chars().anyMatch(Character::isLetter)
            && !text.matches("[-+]?[\\d.].*|.*\\d\\.\\d+[\\s,;]+-?\\d.*"));
  }
}
