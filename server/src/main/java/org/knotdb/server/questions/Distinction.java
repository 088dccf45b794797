package org.knotdb.server.questions;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What tells two links apart. Where nothing does they are "not distinguished", which does not make
 * them the same.
 *
 * @param asGiven a against b
 * @param mirrored a against the mirror image of b, whose value the witness then gives
 * @param compared all that was tried, in order
 * @param warnings what the codes left open; the verdicts are about the diagrams that were read
 */
public record Distinction(
    Subject.Summary a,
    Subject.Summary b,
    Verdict asGiven,
    Verdict mirrored,
    List<Comparison> compared,
    List<Unfinished> unfinished,
    List<String> warnings) {

  /** Whether two links are proved different, and by the first invariant that does so. */
  public record Verdict(boolean distinguished, @Nullable Witness witness) {
    static Verdict of(@Nullable Witness witness) {
      return new Verdict(witness != null, witness);
    }
  }

  /** The values of one invariant. */
  public record Comparison(String invariant, String a, String b, String mirrorOfB) {}
}
