package org.knotdb.engine.simplify;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knotdb.engine.diagram.Diagram;

/**
 * A diagram taken apart into split pieces, and those into connected summands, as far as the diagram
 * itself shows. HOMFLY-PT is the product over the summands, times delta^(pieces - 1).
 *
 * @param pieces the number of split pieces, circles included
 * @param summands the summands of all pieces. Each is a prime diagram: it is connected, and no
 *     circle that meets it twice has crossings on both sides. Kinks and nugatory crossings are
 *     unknotted summands, and are left out.
 */
public record Factorisation(int pieces, List<Diagram> summands) {
  public Factorisation {
    summands = List.copyOf(summands);
  }

  public static Factorisation of(Diagram diagram) {
    Wiring wiring = new Wiring(diagram);
    List<int[]> parts = connectedParts(wiring);
    int pieces = parts.size() + diagram.circles();
    if (cutSummands(diagram, wiring)) {
      parts = connectedParts(wiring);
    } else if (pieces == 1 && diagram.crossings() > 1) {
      return new Factorisation(1, List.of(diagram));
    }
    List<Diagram> summands = new ArrayList<>();
    for (int[] part : parts) {
      if (part.length > 1) {
        summands.add(wiring.extract(part, 0));
      }
    }
    return new Factorisation(pieces, summands);
  }

  /**
   * Where two faces share several arcs, a summand lies between each of them and the next. Closes up
   * all such summands, and returns whether there were any.
   */
  private static boolean cutSummands(Diagram diagram, Wiring wiring) {
    List<int[]> faces = diagram.faces();
    int[] faceOf = new int[4 * diagram.crossings()];
    for (int face = 0; face < faces.size(); face++) {
      for (int dart : faces.get(face)) {
        faceOf[dart] = face;
      }
    }
    boolean cut = false;
    int[] lastShared = new int[faces.size()];
    for (int[] face : faces) {
      for (int dart : face) {
        lastShared[faceOf[diagram.mate(dart)]] = dart;
      }
      for (int dart : face) {
        int neighbour = faceOf[diagram.mate(dart)];
        cut |= lastShared[neighbour] != dart;
        wiring.join(diagram.mate(lastShared[neighbour]), dart);
        lastShared[neighbour] = dart;
      }
    }
    return cut;
  }

  private static List<int[]> connectedParts(Wiring wiring) {
    List<int[]> parts = new ArrayList<>();
    boolean[] seen = new boolean[wiring.capacity()];
    int[] queue = new int[wiring.capacity()];
    for (int start = 0; start < seen.length; start++) {
      if (seen[start]) {
        continue;
      }
      int end = 0;
      queue[end++] = start;
      seen[start] = true;
      for (int next = 0; next < end; next++) {
        for (int slot = 0; slot < 4; slot++) {
          int neighbour = crossing(wiring.mate[dart(queue[next], slot)]);
          if (!seen[neighbour]) {
            seen[neighbour] = true;
            queue[end++] = neighbour;
          }
        }
      }
      int[] part = Arrays.copyOf(queue, end);
      Arrays.sort(part);
      parts.add(part);
    }
    return parts;
  }
}
