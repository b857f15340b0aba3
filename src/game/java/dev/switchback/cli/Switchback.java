package dev.switchback.cli;

import dev.switchback.game.Launch;
import dev.switchback.game.title.DemoMode;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top of the command line. */
@Command(
    name = "switchback",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Switchback.Version.class,
    sortOptions = false,
    description =
        "A pseudo-3D road engine and racing game. With no command, it shows the title screen.")
final class Switchback implements Task {
  /** The title's demo opens on the coast. */
  private static final long DEMO_SEED = 1;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"switchback " + version()};
    }
  }

  /** The jar has it in its manifest, and the download in its module's descriptor. */
  static String version() {
    return Optional.ofNullable(Switchback.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Switchback.class.getPackage().getImplementationVersion()))
        .orElse("(not packaged)");
  }

  static int execute(Console console, String... args) {
    CommandLine line = new CommandLine(new Switchback());
    List<Task> commands =
        List.of(
            new DriveCommand(),
            new RenderCommand(),
            new InfoCommand(),
            new ExportCommand(),
            new SimulateCommand(),
            new ReplayCommand(),
            new TrainCommand(),
            new BenchCommand());
    commands.forEach(line::addSubcommand);
    return line.setOut(console.out())
        .setErr(console.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (e, given) ->
                console.fail(
                    e.getMessage()
                        + "; see `"
                        + e.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help`",
                    Console.BAD_INPUT))
        .setExecutionStrategy(
            parsed -> {
              List<CommandLine> chain = parsed.asCommandLineList();
              Task task = chain.get(chain.size() - 1).getCommand();
              return CommandLine.printHelpIfRequested(parsed)
                  ? 0
                  : console.run(() -> task.run(console));
            })
        .execute(args);
  }

  @Override
  public void run(Console console) {
    title(console);
  }

  static void title(Console console) {
    Launch.play(DemoMode.onSeed(DEMO_SEED), console::note);
  }
}
