package org.knotdb.engine.invariant;

import org.knotdb.engine.Meter;
import org.knotdb.engine.invariant.ColouringPlan.Action;
import org.knotdb.engine.invariant.ColouringPlan.Step;

/**
 * Counts the colourings in which the first strand of a plan has colour 0, by following the plan
 * depth first. The second guess is taken only up to the centraliser of that colour.
 *
 * <p>The search keeps its own stack, since a plan may branch at thousands of steps.
 */
final class ColouringSearch {
  private static final int BRANCHES_BETWEEN_CHECKS = 1 << 12;

  private final Step[] steps;
  private final Quandle quandle;
  private final Meter meter;
  private final int[] colour;
  private final int[] branchPoints;
  private int branches;

  ColouringSearch(ColouringPlan plan, Quandle quandle, Meter meter) {
    this.steps = plan.steps().toArray(new Step[0]);
    this.quandle = quandle;
    this.meter = meter;
    colour = new int[plan.strands()];
    branchPoints = new int[steps.length];
  }

  /** Each colouring is visited, up to symmetry, so no count that is reached can overflow. */
  long count() {
    int second = deduceFrom(1);
    if (second == steps.length) {
      return 1;
    }
    // So far all has colour 0, so the centraliser permutes the ways to go on.
    Step step = steps[second];
    long count = 0;
    for (int x = firstChoice(step); x != Quandle.NONE; x = nextChoice(step, x)) {
      if (quandle.orbitLength[x] > 0) {
        colour[step.over()] = x;
        count += quandle.orbitLength[x] * countFrom(second + 1);
      }
    }
    return count;
  }

  private long countFrom(int start) {
    long count = 0;
    int depth = 0;
    int at = start;
    while (true) {
      if (branches++ % BRANCHES_BETWEEN_CHECKS == 0) {
        meter.check();
      }
      at = deduceFrom(at);
      int choice = Quandle.NONE;
      if (at == steps.length) {
        count++;
      } else if (at >= 0) {
        choice = firstChoice(steps[at]);
      }
      while (choice == Quandle.NONE) {
        if (depth == 0) {
          return count;
        }
        at = branchPoints[--depth];
        choice = nextChoice(steps[at], colour[steps[at].over()]);
      }
      colour[steps[at].over()] = choice;
      branchPoints[depth++] = at++;
    }
  }

  /** Takes steps up to the next branch or the end, and returns that place; -1 if a check fails. */
  private int deduceFrom(int start) {
    int size = quandle.size;
    for (int at = start; at < steps.length; at++) {
      Step step = steps[at];
      int row = colour[step.over()] * size;
      if (step.action() == Action.CONJUGATE) {
        colour[step.left()] = quandle.conjugate[row + colour[step.right()]];
      } else if (step.action() == Action.UNCONJUGATE) {
        colour[step.right()] = quandle.unconjugate[row + colour[step.left()]];
      } else if (step.action() != Action.CHECK) {
        return at;
      } else if (quandle.conjugate[row + colour[step.right()]] != colour[step.left()]) {
        return -1;
      }
    }
    return steps.length;
  }

  private int firstChoice(Step step) {
    return step.action() == Action.GUESS
        ? 0
        : quandle.firstConjugator[colour[step.right()] * quandle.size + colour[step.left()]];
  }

  private int nextChoice(Step step, int current) {
    if (step.action() == Action.GUESS) {
      return current + 1 < quandle.size ? current + 1 : Quandle.NONE;
    }
    return quandle.nextConjugator[colour[step.right()] * quandle.size + current];
  }
}
