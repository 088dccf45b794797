package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/**
 * A connected piece of a diagram as a four-valent plane graph, with its crossings, arcs and faces
 * numbered from zero, the crossings breadth first. As in {@link Diagram}, a dart is {@code 4 *
 * crossing + slot} and slots run anticlockwise.
 */
final class Shadow {
  private final int[] arcInDiagram;
  private final int[] mate;
  private final int[] tail;
  private final int[] arc;
  private final int[] face;
  private final List<List<Integer>> faces = new ArrayList<>();

  /** The connected pieces that have crossings. */
  static List<Shadow> pieces(Diagram diagram) {
    List<Shadow> pieces = new ArrayList<>();
    int[] local = new int[diagram.crossings()];
    Arrays.fill(local, -1);
    for (int first = 0; first < local.length; first++) {
      if (local[first] >= 0) {
        continue;
      }
      List<Integer> reached = new ArrayList<>(List.of(first));
      local[first] = 0;
      for (int dart = 0; dart < 4 * reached.size(); dart++) {
        int crossing = diagram.mate(4 * reached.get(dart / 4) + dart % 4) / 4;
        if (local[crossing] < 0) {
          local[crossing] = reached.size();
          reached.add(crossing);
        }
      }
      pieces.add(new Shadow(diagram, reached, local));
    }
    return pieces;
  }

  private Shadow(Diagram diagram, List<Integer> crossings, int[] local) {
    int darts = 4 * crossings.size();
    mate = new int[darts];
    arc = new int[darts];
    tail = new int[darts / 2];
    arcInDiagram = new int[darts / 2];
    int arcs = 0;
    for (int dart = 0; dart < darts; dart++) {
      int original = 4 * crossings.get(dart / 4) + dart % 4;
      mate[dart] = 4 * local[diagram.mate(original) / 4] + diagram.mate(original) % 4;
      if (diagram.tail(diagram.arc(original)) == original) {
        arcInDiagram[arcs] = diagram.arc(original);
        tail[arcs] = dart;
        arc[dart] = arcs;
        arc[mate[dart]] = arcs++;
      }
    }
    face = new int[darts];
    Arrays.fill(face, -1);
    for (int first = 0; first < darts; first++) {
      List<Integer> boundary = new ArrayList<>();
      for (int dart = first; face[dart] < 0; dart = Darts.turn(mate[dart], -1)) {
        face[dart] = faces.size();
        boundary.add(dart);
      }
      if (!boundary.isEmpty()) {
        faces.add(List.copyOf(boundary));
      }
    }
  }

  int crossings() {
    return mate.length / 4;
  }

  int arcs() {
    return tail.length;
  }

  int faces() {
    return faces.size();
  }

  int arcInDiagram(int arc) {
    return arcInDiagram[arc];
  }

  int mate(int dart) {
    return mate[dart];
  }

  int arc(int dart) {
    return arc[dart];
  }

  /** The dart by which an arc leaves its first crossing. */
  int tail(int arc) {
    return tail[arc];
  }

  int head(int arc) {
    return mate[tail[arc]];
  }

  /** The face on the left of one who leaves a crossing by this dart. */
  int face(int dart) {
    return face[dart];
  }

  /** For each face, how deeply the arcs nest when it is put outside. */
  List<Integer> depths() {
    return IntStream.range(0, faces()).mapToObj(this::depth).toList();
  }

  private int depth(int outerFace) {
    int[] depth = new int[faces()];
    List<Integer> reached = new ArrayList<>(List.of(outerFace));
    for (int i = 0; i < reached.size(); i++) {
      for (int dart : boundary(reached.get(i))) {
        int beyond = face[mate[dart]];
        if (beyond != outerFace && depth[beyond] == 0) {
          depth[beyond] = depth[reached.get(i)] + 1;
          reached.add(beyond);
        }
      }
    }
    return depth[reached.get(reached.size() - 1)];
  }

  /** The darts that have this face on their left, one for each of its corners. */
  List<Integer> boundary(int face) {
    return faces.get(face);
  }
}
