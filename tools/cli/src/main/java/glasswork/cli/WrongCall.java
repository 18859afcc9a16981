package glasswork.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a mistake in the arguments into one line that says where to look next. */
final class WrongCall {
    private WrongCall() {}

    static String describe(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        String help = " (see " + command.getCommandSpec().qualifiedName() + " --help)";
        String commands = String.join(", ", command.getSubcommands().keySet());
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            if (!unmatched.isUnknownOption() && !commands.isEmpty()) {
                return "there is no command '" + unmatched.getUnmatched().get(0) + "'; the commands are " + commands;
            }
            List<String> near = unmatched.getSuggestions();
            if (!near.isEmpty()) {
                return wrong.getMessage() + "; did you mean " + String.join(" or ", near) + "?";
            }
        } else if (wrong.getMessage().startsWith("Missing required subcommand")) {
            return "name a command: " + commands + help;
        }
        return wrong.getMessage() + help;
    }
}
