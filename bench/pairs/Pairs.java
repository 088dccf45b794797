import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.knotdb.engine.Budget;
import org.knotdb.engine.homfly.Homfly;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.importers.table.ReadOptions;
import org.knotdb.importers.table.Row;
import org.knotdb.importers.table.Tables;
import org.knotdb.server.questions.Distinguish;
import org.knotdb.server.questions.Splitting;
import org.knotdb.server.questions.Subject;

/**
 * Counts the pairs in a table of knots that share HOMFLY-PT up to mirror, and those of them that no
 * invariant tells apart in both hands. A pair counts under the larger of its two crossing numbers.
 * There is no time limit, so the counts are the same on every machine.
 */
public final class Pairs {
  private final Map<String, Integer> crossings = new LinkedHashMap<>();
  private final Map<HomflyPolynomial, List<Subject>> classes = new LinkedHashMap<>();

  public static void main(String[] args) throws IOException {
    Pairs pairs = new Pairs();
    for (String table : args) {
      Tables.read(Path.of(table), ReadOptions.DEFAULT, pairs::add);
    }
    pairs.report();
  }

  private void add(Row row) {
    if (!(row instanceof Row.Entry knot)
        || crossings.put(knot.name(), knot.diagram().crossings()) != null) {
      throw new IllegalArgumentException("every row needs a diagram and a name of its own: " + row);
    }
    classes
        .computeIfAbsent(Homfly.of(knot.diagram()).upToMirror(), homfly -> new ArrayList<>())
        .add(new Subject(knot.name(), null, knot.diagram(), knot.warnings()));
  }

  private void report() {
    Map<Integer, Integer> sharing = new TreeMap<>();
    Map<Integer, Integer> left = new TreeMap<>();
    for (List<Subject> knots : classes.values()) {
      countPairs(knots.stream().map(Subject::name).toList(), sharing);
      Splitting splitting = Distinguish.all(knots, Budget.unlimited());
      splitting.unfinished().forEach(System.err::println);
      for (List<String> group : splitting.upToMirror()) {
        if (group.size() > 1) {
          countPairs(group, left);
          System.out.println("not distinguished: " + String.join(" ", group));
        }
      }
    }
    System.out.println("crossings\tpairs\tleft");
    sharing.forEach((n, pairs) -> System.out.println(n + "\t" + pairs + "\t" + left.getOrDefault(n, 0)));
  }

  private void countPairs(List<String> names, Map<Integer, Integer> counts) {
    for (int i = 0; i < names.size(); i++) {
      for (String other : names.subList(0, i)) {
        counts.merge(Math.max(crossings.get(names.get(i)), crossings.get(other)), 1, Integer::sum);
      }
    }
  }
}
