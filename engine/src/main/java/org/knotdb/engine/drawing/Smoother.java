package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Spreads forces along a wire, so that whole regions move together instead of bead by bead: the
 * inverse of the wire's graph Laplacian, with a little drag on each bead.
 *
 * <p>The matrix is factored by eliminating beads one at a time, those inside arcs first and then
 * the crossing with the fewest neighbours, which keeps a planar graph sparse.
 */
final class Smoother {
  private static final double DRAG = 0.001;

  private final List<Map<Integer, Double>> springs = new ArrayList<>();
  private final double[] diagonal;
  private final int[] order;

  /** The beads that a bead was joined to when eliminated, and the share of its load on each. */
  private final int[][] heirs;

  private final double[][] shares;
  private int eliminated;

  Smoother(Wire wire) {
    int beads = wire.beads();
    diagonal = new double[beads];
    order = new int[beads];
    heirs = new int[beads][];
    shares = new double[beads][];
    for (int bead = 0; bead < beads; bead++) {
      springs.add(new TreeMap<>());
      diagonal[bead] = DRAG;
    }
    for (int[] arc : wire.arcs) {
      double stiffness = (arc.length - 1) / wire.length(arc);
      for (int i = 1; i < arc.length; i++) {
        join(arc[i - 1], arc[i], stiffness);
        diagonal[arc[i - 1]] += stiffness;
        diagonal[arc[i]] += stiffness;
      }
    }
    List<Integer> crossings = new ArrayList<>();
    for (int bead = 0; bead < beads; bead++) {
      if (bead < wire.shadow.crossings()) {
        crossings.add(bead);
      } else {
        eliminate(bead);
      }
    }
    while (!crossings.isEmpty()) {
      crossings.sort(Comparator.comparingInt(crossing -> -springs.get(crossing).size()));
      eliminate(crossings.remove(crossings.size() - 1));
    }
  }

  private void join(int a, int b, double stiffness) {
    springs.get(a).merge(b, stiffness, Double::sum);
    springs.get(b).merge(a, stiffness, Double::sum);
  }

  private void eliminate(int bead) {
    int[] neighbours = new int[springs.get(bead).size()];
    double[] share = new double[neighbours.length];
    int i = 0;
    for (Map.Entry<Integer, Double> spring : springs.get(bead).entrySet()) {
      neighbours[i] = spring.getKey();
      share[i] = spring.getValue() / diagonal[bead];
      springs.get(neighbours[i]).remove(bead);
      diagonal[neighbours[i]] -= share[i] * spring.getValue();
      for (int j = 0; j < i; j++) {
        join(neighbours[i], neighbours[j], share[j] * spring.getValue());
      }
      i++;
    }
    heirs[bead] = neighbours;
    shares[bead] = share;
    order[eliminated++] = bead;
  }

  /** The displacement of every bead under these forces. */
  double[] displacement(double[] forces) {
    double[] xy = forces.clone();
    for (int bead : order) {
      for (int i = 0; i < heirs[bead].length; i++) {
        xy[2 * heirs[bead][i]] += shares[bead][i] * xy[2 * bead];
        xy[2 * heirs[bead][i] + 1] += shares[bead][i] * xy[2 * bead + 1];
      }
    }
    for (int k = order.length - 1; k >= 0; k--) {
      int bead = order[k];
      xy[2 * bead] /= diagonal[bead];
      xy[2 * bead + 1] /= diagonal[bead];
      for (int i = 0; i < heirs[bead].length; i++) {
        xy[2 * bead] += shares[bead][i] * xy[2 * heirs[bead][i]];
        xy[2 * bead + 1] += shares[bead][i] * xy[2 * heirs[bead][i] + 1];
      }
    }
    return xy;
  }
}
