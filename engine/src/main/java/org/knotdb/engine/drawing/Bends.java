package org.knotdb.engine.drawing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Queue;
import java.util.stream.IntStream;
import org.knotdb.engine.Meter;

/**
 * Where the arcs of a shadow bend when it is drawn with few right angles (Tamassia's method).
 *
 * <p>A walk round a face, with the face on its left, makes four left turns net, or four right turns
 * for the outer face. Each crossing on the way gives one left turn, and bends give the rest. A left
 * bend for one face is a right bend for its neighbour, so the bends are a flow between faces; this
 * class finds the cheapest, by successive shortest paths.
 */
final class Bends {
  private static final int OUTER_FACES_TRIED = 4;

  private final Shadow shadow;
  private final int outerFace;
  private final int[] leftTurns;

  /**
   * Of the faces with the most corners, tries the shallowest as the outer one, and keeps the one
   * that bends least.
   */
  static Bends fewest(Shadow shadow, Meter meter) {
    int most =
        IntStream.range(0, shadow.faces()).map(f -> shadow.boundary(f).size()).max().orElseThrow();
    return IntStream.range(0, shadow.faces())
        .filter(face -> shadow.boundary(face).size() == most)
        .boxed()
        .sorted(Comparator.comparingInt(shadow.depths()::get))
        .limit(OUTER_FACES_TRIED)
        .map(face -> new Bends(shadow, face, meter))
        .min(
            Comparator.comparingInt(bends -> Arrays.stream(bends.leftTurns).map(Bends::cost).sum()))
        .orElseThrow();
  }

  private Bends(Shadow shadow, int outerFace, Meter meter) {
    this.shadow = shadow;
    this.outerFace = outerFace;
    leftTurns = new int[4 * shadow.crossings()];
    int[] missing = new int[shadow.faces()];
    Arrays.setAll(missing, face -> (face == outerFace ? -4 : 4) - shadow.boundary(face).size());
    for (int face = 0; face < missing.length; face++) {
      while (missing[face] > 0) {
        meter.check();
        fetchLeftTurn(face, missing);
      }
    }
  }

  int outerFace() {
    return outerFace;
  }

  /** The bends met on leaving by this dart: positive to the left, negative to the right. */
  int leftTurns(int dart) {
    return leftTurns[dart];
  }

  /** The small square term spreads equally many bends over more arcs. */
  private static int cost(int turns) {
    return 8 * Math.abs(turns) + turns * turns;
  }

  /** Bends the arcs across the cheapest path from this face to one with a left turn to spare. */
  private void fetchLeftTurn(int source, int[] missing) {
    int[] distance = new int[missing.length];
    int[] enteredAcross = new int[missing.length];
    Arrays.fill(distance, Integer.MAX_VALUE);
    distance[source] = 0;
    Queue<Integer> improved = new ArrayDeque<>();
    improved.add(source);
    while (!improved.isEmpty()) {
      int face = improved.remove();
      for (int dart : shadow.boundary(face)) {
        int neighbour = shadow.face(shadow.mate(dart));
        int through = distance[face] + cost(leftTurns[dart] + 1) - cost(leftTurns[dart]);
        if (through < distance[neighbour]) {
          distance[neighbour] = through;
          enteredAcross[neighbour] = dart;
          improved.add(neighbour);
        }
      }
    }
    int sink =
        IntStream.range(0, missing.length)
            .filter(face -> missing[face] < 0)
            .boxed()
            .min(Comparator.comparingInt(face -> distance[face]))
            .orElseThrow();
    missing[source]--;
    missing[sink]++;
    for (int face = sink; face != source; face = shadow.face(enteredAcross[face])) {
      leftTurns[enteredAcross[face]]++;
      leftTurns[shadow.mate(enteredAcross[face])]--;
    }
  }
}
