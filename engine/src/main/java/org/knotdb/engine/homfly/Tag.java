package org.knotdb.engine.homfly;

import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/** What Kauffman's decision tree does to a crossing. */
enum Tag {
  PASS,
  SWITCH,
  SPLICE;

  /** What a crossing of this sign then adds to the writhe. */
  int writhe(int sign) {
    return switch (this) {
      case PASS -> sign;
      case SWITCH -> -sign;
      case SPLICE -> 0;
    };
  }

  /** The dart by which the traversal leaves a crossing, having entered by {@code in}. */
  int exit(Diagram diagram, int in) {
    return this == SPLICE
        ? Darts.alongSplice(in, diagram.sign(Darts.crossing(in)) > 0)
        : Darts.opposite(in);
  }
}
