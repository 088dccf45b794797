package org.knotdb.server.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.homfly.Algorithm;
import org.knotdb.importers.notation.Code;
import org.knotdb.importers.notation.Codes;
import org.knotdb.server.questions.Invariants;

/** The invariants of a diagram that is in no census. */
public record ComputedJson(
    int crossings,
    int components,
    List<int[]> pd,
    int circles,
    @JsonUnwrapped InvariantsJson invariants,
    String linkingNumbers,
    String doubleCoverHomology,
    Algorithm algorithm,
    int width,
    double seconds,
    Map<String, String> codes,
    List<String> warnings) {
  /** Computes them. */
  public static ComputedJson of(Code code, Algorithm algorithm, Budget budget) {
    Diagram diagram = code.diagram();
    Invariants invariants = Invariants.of(diagram, algorithm, budget);
    return new ComputedJson(
        diagram.crossings(),
        diagram.components(),
        Arrays.asList(diagram.pd()),
        diagram.circles(),
        InvariantsJson.of(invariants.homfly(), invariants.signature()),
        invariants.linkingNumbers().toString(),
        invariants.doubleCoverHomology().toString(),
        invariants.algorithm(),
        invariants.width(),
        invariants.seconds(),
        Codes.all(diagram),
        code.warnings());
  }
}
