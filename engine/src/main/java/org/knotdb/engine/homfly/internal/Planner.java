package org.knotdb.engine.homfly.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.simplify.Factorisation;
import org.knotdb.engine.simplify.Simplifier;

/**
 * Turns a diagram into plans for its prime factors. It alternates between walking to another
 * diagram of the same link and searching for an order of its crossings, and keeps the pair that is
 * cheapest to sweep. So the walk is judged by width, and not by crossings alone.
 *
 * <p>It goes on while its own effort is small beside the cost of the best plan. Effort is counted,
 * never timed, so a diagram, a budget and a seed always give the same plans.
 */
public final class Planner {
  /** Planning goes on while the best plan costs this many times the effort so far. */
  private static final double RATIO = 5;

  // The walk's patience and the search's beam in the first round. Both grow from there.
  private static final int PATIENCE = 3;
  private static final int BEAM = 8;
  private static final int WIDEST_BEAM = 1024;

  /** About what a crossing costs in one round of pass moves, and in the search for each disc. */
  private static final double NANOS_PER_MOVE = 100;

  private static final double NANOS_PER_DISC = 150;

  private static final double MOST_EFFORT_NANOS = 1e10;

  // A plan that is still wider than this after so much effort will not come within reach.
  private static final int WIDEST_IN_REACH = 14;
  private static final double EFFORT_OUT_OF_REACH_NANOS = 3e8;

  /** The link's HOMFLY-PT is that of the unlink of {@code pieces}, times that of each plan. */
  public record Factors(int pieces, List<Plan> plans) {}

  private final Meter meter;
  private final long seed;
  private final Deque<Diagram> waiting = new ArrayDeque<>(2);
  private final List<Plan> plans = new ArrayList<>(1);
  private int pieces = 1;
  private double effort;

  private Planner(Meter meter, long seed) {
    this.meter = meter;
    this.seed = seed;
  }

  public static Factors plan(Diagram diagram, Meter meter, long seed) {
    if (diagram.crossings() <= Plan.SMALL_CROSSINGS && diagram.circles() == 0) {
      // Nothing could be gained that is worth the time of looking for it.
      int[] order = Greedy.order(diagram, seed);
      Plan plan = order == null ? null : new Plan(diagram, order);
      if (plan != null && !plan.isLong()) {
        return new Factors(1, List.of(plan));
      }
    }
    Planner planner = new Planner(meter, seed);
    planner.enqueue(Factorisation.of(diagram));
    while (!planner.waiting.isEmpty()) {
      planner.planPrime(planner.waiting.pop());
    }
    return new Factors(planner.pieces, planner.plans);
  }

  private void enqueue(Factorisation factors) {
    pieces += factors.pieces() - 1;
    waiting.addAll(factors.summands());
  }

  private void planPrime(Diagram prime) {
    Plan best = new Plan(prime, BeamSearch.order(prime, 1, seed, meter));
    Diagram current = prime;
    double start = effort;
    for (int round = 0; isWorthImproving(best, effort - start); round++) {
      long roundSeed = seed * 1_000_003 + round;
      int patience = PATIENCE + round;
      Diagram next = Simplifier.simplify(current, meter.remaining(), patience, roundSeed);
      boolean rigid = next.equals(current);
      effort += NANOS_PER_MOVE * current.crossings() * (rigid ? 1 : patience + 2);
      Factorisation factors = Factorisation.of(next);
      if (factors.pieces() > 1 || factors.summands().size() != 1) {
        enqueue(factors);
        return;
      }
      current = factors.summands().get(0);
      int beam = Math.min(WIDEST_BEAM, BEAM + round * (rigid ? 2 * round + BEAM : 2));
      effort += NANOS_PER_DISC * current.crossings() * (beam + 8);
      Plan found = new Plan(current, BeamSearch.order(current, beam, roundSeed, meter));
      best = cheaper(best, bestDirection(found, best));
    }
    plans.add(best);
  }

  private boolean isWorthImproving(Plan best, double spent) {
    double nextRound =
        (NANOS_PER_MOVE * PATIENCE + NANOS_PER_DISC * BEAM) * best.diagram().crossings();
    // Stop in time to refuse with a width and an estimate, and not just for lack of time.
    double allowed =
        Math.min(
            meter.budget().time().toNanos() / 4.0,
            best.width() > WIDEST_IN_REACH ? EFFORT_OUT_OF_REACH_NANOS : MOST_EFFORT_NANOS);
    return best.estimatedNanos() > RATIO * (spent + nextRound) && (spent == 0 || effort < allowed);
  }

  /** The same cuts can cost several times more or less when swept backwards or reversed. */
  private static Plan bestDirection(Plan forwards, Plan rival) {
    Plan best = forwards;
    if (forwards.estimatedNanos() < 8 * rival.estimatedNanos()) {
      best = cheaper(best, forwards.backwards().orElse(forwards));
      best = cheaper(best, best.reversed());
    }
    return best;
  }

  private static Plan cheaper(Plan one, Plan other) {
    return other.estimatedNanos() < one.estimatedNanos() ? other : one;
  }
}
