package org.knotdb.importers.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.importers.notation.Code;
import org.knotdb.importers.notation.Codes;
import org.knotdb.importers.notation.Notation;

/**
 * One code a line, perhaps after a name and an equals sign, a colon or a blank. A code may run over
 * several lines while its brackets are open. Titles and comments are passed over.
 */
final class CodeLists {
  private static final Pattern ASSIGNMENT = Pattern.compile("([^=]{1,200}?)\\s*+:?=\\s*+(\\S.*)");
  private static final Pattern LABEL = Pattern.compile("([^:]{1,200}+):\\s*+(\\S.*)");
  private static final Pattern FIRST_WORD =
      Pattern.compile("([\\p{L}\\d](?:[^\\s,;|{]|\\{[\\d,]*+\\}){0,200}+)[\\s,;|]++(\\S.*)");
  private static final Pattern TITLE =
      Pattern.compile(
          "(?!.*(?:[\\[({]\\s*[\\[({X]|-?\\d+[,; ]+-?\\d+[,; ]+-?\\d)).*(?:\\p{L}{3}|[-=*]{3}).*");

  /** A line, divided into a name, which may be empty, and a code. */
  private record Item(String name, String code) {}

  private final Lines lines;
  private final Source source;
  private final @Nullable Notation usual;

  /** No code that starts on or before this line is closed by a later line. */
  private long unclosedUpTo;

  private CodeLists(Lines lines, Source source, @Nullable Notation usual) {
    this.lines = lines;
    this.source = source;
    this.usual = usual;
  }

  static boolean areBareCodes(List<String> content, ReadOptions options) {
    return Formats.mostly(content, line -> Formats.tryCode(line, options.notation).isPresent());
  }

  static void read(Lines lines, Source source) throws IOException {
    Notation given = source.options.notation;
    List<Item> sample = Formats.content(lines.sample()).stream().map(CodeLists::divide).toList();
    Set<Notation> found =
        sample.stream()
            .flatMap(item -> Formats.tryCode(item.code, given).stream())
            .map(Code::notation)
            .collect(Collectors.toSet());
    if (found.isEmpty()
        && given == null
        && source.options.format == null
        && sample.stream().noneMatch(item -> Codes.looksLikeCode(item.code))) {
      throw DelimitedTables.noTable();
    }
    boolean words =
        Formats.mostly(sample, item -> item.name.isEmpty() && item.code.matches("[\\w.+-]+"));
    new CodeLists(
            lines, source, given == null && found.size() == 1 ? found.iterator().next() : given)
        .readAll(words);
  }

  private void readAll(boolean codesAreWords) throws IOException {
    for (Line first = lines.nextWithContent(); first != null; first = lines.nextWithContent()) {
      Line line = withContinuation(first);
      String text = Text.trim(line.text());
      Item item = divide(text);
      if (source.rows() > 0 || !isTitle(text, item, codesAreWords)) {
        source.accept(
            item.name,
            line.number(),
            () -> source.entry(item.name, List.of(), parse(item.code), Map.of(), line.number()));
      }
    }
  }

  /**
   * A bad first row must not pass for a title, for then every unnamed row would get a wrong name.
   */
  private boolean isTitle(String text, Item item, boolean codesAreWords) {
    boolean assignment = text.matches("[^\\s=]+\\s*:?=.*") && !text.matches("(?i)sep=.");
    boolean attempt =
        assignment
            || Codes.looksLikeCode(item.code)
            || (codesAreWords && text.matches("[\\w.+-]+"));
    boolean knotName = item.name.matches("[KL]?\\d+[anhts]*_?\\d+");
    return !attempt
        && !knotName
        && text.length() < 1000
        && TITLE.matcher(text).matches()
        && Formats.tryCode(item.code, usual)
            .filter(code -> code.diagram().crossings() > 1)
            .isEmpty();
  }

  /** The notation of the first lines is tried first: it settles doubts, and explains faults. */
  private Code parse(String code) {
    try {
      return Formats.code(code, usual);
    } catch (InvalidInputException refusal) {
      return Formats.tryCode(code, source.options.notation)
          .filter(other -> other.notation() != Notation.BRAID)
          .orElseThrow(() -> refusal);
    }
  }

  private Line withContinuation(Line first) throws IOException {
    int open = Formats.openBrackets(first.text());
    if (open <= 0 || first.number() <= unclosedUpTo) {
      return first;
    }
    List<Line> taken = new ArrayList<>();
    StringBuilder whole = new StringBuilder(first.text());
    while (open > 0 && whole.length() < Limits.ROW_CHARACTERS / 8) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      taken.add(line);
      whole.append(' ').append(line.isComment() ? "" : line.text());
      open += line.isComment() ? 0 : Formats.openBrackets(line.text());
      unclosedUpTo = line.number();
    }
    boolean closed = open == 0;
    if (closed
        && (taken.stream().noneMatch(line -> isCode(line.text())) || isCode(whole.toString()))) {
      return new Line(whole.toString(), first.number());
    }
    lines.putBack(taken);
    return first;
  }

  private boolean isCode(String line) {
    return Formats.tryCode(divide(Text.trim(line)).code, source.options.notation).isPresent();
  }

  private static Item divide(String line) {
    if (line.chars().allMatch(Character::isLetter)) {
      return new Item("", line);
    }
    String text =
        line.endsWith(",") || line.endsWith(";") ? line.substring(0, line.length() - 1) : line;
    Matcher assignment = ASSIGNMENT.matcher(text);
    if (assignment.matches()) {
      return named(assignment);
    } else if (Codes.looksLikeCode(text) || Formats.tryCode(text, null).isPresent()) {
      return new Item("", text);
    }
    Matcher word = FIRST_WORD.matcher(text);
    Matcher label = LABEL.matcher(text);
    boolean wordFirst = word.matches() && !word.group(1).matches("\\d+|.*:|.*[\\[(].*");
    if (wordFirst && (Codes.looksLikeCode(word.group(2)) || !label.matches())) {
      return named(word);
    }
    return label.matches() ? named(label) : new Item("", text);
  }

  private static Item named(Matcher parts) {
    return new Item(Text.trim(parts.group(1)).replaceAll("^\"(.*)\"$", "$1"), parts.group(2));
  }
}
