package dev.switchback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.driver.Training;
import dev.switchback.support.Hash;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code switchback train}. */
@Command(
    name = "train",
    description =
        "Trains the neural driver on logs of the rays driver. The same seed gives the same file.")
final class TrainCommand implements Task {
  private static final int TRACKS = 8;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.toml",
      description = "The weights to write.")
  String out = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "1 by default, which gives the built-in network.")
  long seed = 1;

  @Override
  public void run(Console console) throws IOException {
    // Training uses negative seeds, so a circuit with any other seed is new to the network.
    List<Track> tracks =
        IntStream.range(0, TRACKS)
            .mapToObj(
                i -> (Track) Recipe.hull().withSeed(Hash.of(seed, i) | Long.MIN_VALUE).build())
            .toList();
    console.write(
        InputFile.path(out),
        stream -> stream.write(Training.train(tracks, seed).toToml().getBytes(UTF_8)));
  }
}
