package org.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Bank;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.UnitSystem;
import org.swarf.storage.Database;
import org.swarf.storage.Restore;
import org.swarf.web.WebServer;
import org.swarf.yaml.FileFormatException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It exits with 0 on success, 1 on a failed check and 2 on bad input. */
@Command(
        name = "swarf",
        description = "A course platform for machining and metal cutting.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Swarf.Version.class,
        subcommands = {
            ServeCommand.class,
            ListCommand.class,
            GenerateCommand.class,
            SolveCommand.class,
            GradeCommand.class,
            CheckCommand.class,
            RosterCommand.class,
            ExportCommand.class,
            ExamCommand.class,
            ScanCommand.class,
            NcCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Swarf {
    static final int FAILED_CHECK = 1;
    static final int BAD_INPUT = 2;

    /** The exit status for a bug in Swarf, as in sysexits.h, so that it is never mistaken for a failed check. */
    private static final int INTERNAL_ERROR = 70;

    private Swarf() {}

    public static void main(String[] arguments) {
        // Under a Turkish locale, Jdbi does not match the column ID to the name id.
        Locale.setDefault(Locale.ENGLISH);
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(out, err, arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Swarf())
                .registerConverter(UnitSystem.class, Swarf::unitSystem)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, typed) -> handleUsageError(e))
                .setExecutionExceptionHandler((e, command, parsed) -> handleFailure(e, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    private static UnitSystem unitSystem(String id) {
        return UnitSystem.find(id)
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("the unit systems are si and us, not '" + id + "'"));
    }

    private static int handleUsageError(CommandLine.ParameterException e) {
        CommandLine command = e.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(e.getMessage());
        if (command.getParent() == null && !CommandLine.UnmatchedArgumentException.printSuggestions(e, err)) {
            command.usage(err);
        } else if (command.getParent() != null) {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("'" + command.getCommandSpec().qualifiedName() + " --help' explains the arguments.");
        }
        return BAD_INPUT;
    }

    private static int handleFailure(Exception e, PrintWriter err) {
        boolean badInput = e instanceof BadArgumentException
                || e instanceof InvalidInputException
                || e instanceof Bank.UnknownProblem
                || e instanceof NoValidInstanceException
                || e instanceof Database.CannotOpenException
                || e instanceof Restore.RestoreException
                || e instanceof FileFormatException
                || e instanceof Typesetter.UnavailableException
                || e instanceof WebServer.CannotListenException;
        if (badInput) {
            err.println(e.getMessage());
            return BAD_INPUT;
        }
        Optional<String> outage =
                e instanceof Database.UnavailableException unavailable ? unavailable.findReason() : Optional.empty();
        if (outage.isPresent()) {
            err.println(outage.get());
            return BAD_INPUT;
        }
        err.println("Swarf itself has failed. Please report this, with the lines below.");
        e.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Swarf.class.getPackage().getImplementationVersion();
            return new String[] {"Swarf " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
