package org.knotdb.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import org.knotdb.server.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/**
 * The {@code knotdb} command.
 *
 * <p>Results go to standard output and everything else to standard error, in UTF-8 whatever the
 * locale. The exit status is 0 when all is done, 1 when input was refused in whole or part, and 2
 * for wrong usage.
 */
@Command(
    name = "knotdb",
    description = "A persistent knot database with a query server.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    subcommands = {
      // One a line, in the order of the help text.
      ServeCommand.class,
      ImportCommand.class,
      HomflyCommand.class,
      ShowCommand.class,
      SharingCommand.class,
      SearchCommand.class,
      IdentifyCommand.class,
      DistinguishCommand.class,
      SqlCommand.class,
      StatusCommand.class,
      ComputeCommand.class,
      VerifyCommand.class,
      ExportCommand.class,
      DropCommand.class,
      BackupCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  static final int DONE = 0;
  static final int REFUSED = 1;
  static final int WRONG_USAGE = 2;

  private final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    StopSignal.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command on the given streams and returns its exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    PrintWriter results = new PrintWriter(new LoudOutputStream(out), false, UTF_8);
    PrintWriter messages = new PrintWriter(err, true, UTF_8);
    CommandLine commandLine =
        new CommandLine(new Main(in))
            .setOut(results)
            .setErr(messages)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((mistake, ignored) -> Failures.wrongUsage(mistake))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.report(failure, messages));
    try {
      int status =
          commandLine.execute(Arrays.stream(args).map(Main::shieldCode).toArray(String[]::new));
      results.flush();
      return status;
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, messages);
    } finally {
      messages.flush();
    }
  }

  /** Keeps a code that opens with a minus sign, such as "-4 -6 -2", from passing for an option. */
  private static String shieldCode(String argument) {
    return argument.matches("(?s)-\\d+[ ,].*") ? " " + argument : argument;
  }

  InputStream in() {
    return in;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"knotdb " + Release.VERSION};
    }
  }
}
