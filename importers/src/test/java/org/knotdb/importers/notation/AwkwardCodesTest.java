package org.knotdb.importers.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.engine.homfly.Homfly;
import org.knotdb.engine.polynomial.HomflyPolynomial;

/** Codes that trip other tools. The polynomials in awkward.jsonl were computed by Regina 7.3. */
class AwkwardCodesTest {
  private static final Map<String, String> CAUSES =
      Map.of(
          "not planar: a virtual knot", "not planar",
          "no planar diagram has this code", "no planar diagram",
          "labels 2 and 7 appear once", "once",
          "crossing 2 has three labels", "crossing 2 has 3 labels",
          "the under-strands disagree about the direction", "direction",
          "6 twice, 2 missing", "6 appears twice",
          "odd entry", "5 is odd",
          "no generator 0", "0",
          "cut short", "cut short",
          "no notation fits", "no notation fits");

  static List<JsonNode> cases() throws IOException {
    try (InputStream in = AwkwardCodesTest.class.getResourceAsStream("awkward.jsonl")) {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachGetsItsAnswerOrRefusal(JsonNode line) {
    String input = line.get("input").asText();
    if (line.has("refused")) {
      assertThatThrownBy(() -> Codes.parse(input))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(CAUSES.get(line.get("why").asText()));
    } else if (line.has("warning")) {
      assertThat(Codes.parse(input).warnings()).singleElement().asString().contains("open");
    } else {
      List<HomflyPolynomial.Term> terms = new ArrayList<>();
      for (JsonNode term : line.get("homfly")) {
        terms.add(
            new HomflyPolynomial.Term(
                new BigInteger(term.get(0).asText()), term.get(1).asInt(), term.get(2).asInt()));
      }
      assertThat(Homfly.of(Codes.parse(input).diagram())).isEqualTo(HomflyPolynomial.of(terms));
      assertThat(Codes.parse(input).warnings()).isEmpty();
    }
  }
}
