package org.knotdb.importers.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.importers.notation.Code;

/** One unpacked file while it is read. It turns what a format's reader finds into {@link Row}s. */
final class Source {
  /** Carries an exception of the caller's consumer past the handlers for faults in the file. */
  static final class ConsumerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final RuntimeException failure;

    ConsumerFailure(RuntimeException failure) {
      super(failure);
      this.failure = failure;
    }
  }

  final ReadOptions options;
  private final String file;
  private final String stem;
  private final String namePrefix;
  private final Consumer<Row> consumer;
  private long rows;

  Source(String file, String stem, ReadOptions options, Consumer<Row> consumer) {
    this.file = file;
    this.stem = stem;
    this.namePrefix = stem.replaceFirst("^0+(?=[1-9])", "") + "_";
    this.options = options;
    this.consumer = consumer;
  }

  /** A member of this archive, or a sheet of this workbook. */
  Source part(String name, String partStem) {
    return new Source(file + "!" + name, partStem, options, consumer);
  }

  String stem() {
    return stem;
  }

  /** The rows so far, rejected ones included, so that a bad row does not rename those after it. */
  long rows() {
    return rows;
  }

  /** Hands over the row that the reading gives, or its rejection if that is refused. */
  void accept(String name, long line, Supplier<Row> reading) {
    Row row;
    try {
      row = reading.get();
    } catch (InvalidInputException refusal) {
      row = rejected(name, Objects.toString(refusal.getMessage()), line);
    }
    deliver(row);
  }

  void reject(String name, long line, String cause) {
    deliver(rejected(name, cause, line));
  }

  /** An entry, named by file and position if its name is empty. */
  Row entry(
      String name, List<String> aliases, Code code, Map<String, String> properties, long line) {
    String fullName = name.isEmpty() ? namePrefix + (rows + 1) : checked(name);
    aliases.forEach(Source::checked);
    return new Row.Entry(
        fullName, aliases, code.diagram(), code.warnings(), properties, file, line);
  }

  Row properties(String name, List<String> aliases, Map<String, String> properties, long line) {
    if (name.isEmpty()) {
      throw new InvalidInputException("the row has neither a name nor a diagram");
    }
    aliases.forEach(Source::checked);
    return new Row.Properties(checked(name), aliases, properties, file, line);
  }

  private static String checked(String name) {
    Text.requireDecoded(name);
    if (name.length() > Limits.NAME_CHARACTERS) {
      throw Limits.exceeded("a name", Limits.NAME_CHARACTERS, "characters");
    } else if (name.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "a name may not hold a line break, a tab or another control character");
    }
    return name;
  }

  private Row rejected(String name, String cause, long line) {
    return new Row.Rejected(
        Text.forMessage(name, Limits.NAME_CHARACTERS), Text.forMessage(cause, 600), file, line);
  }

  private void deliver(Row row) {
    rows++;
    try {
      consumer.accept(row);
    } catch (RuntimeException failure) {
      throw new ConsumerFailure(failure);
    }
  }
}
