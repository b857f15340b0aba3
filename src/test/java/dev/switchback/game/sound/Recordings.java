package dev.switchback.game.sound;

import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.Setting;
import dev.switchback.game.sound.music.Score;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;
import dev.switchback.sim.World;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Writes each piece and a race to WAV files, and measures them. {@code scripts/sounds} runs it. */
public final class Recordings {
  /** A buffer lasts for two steps of the simulation. */
  private static final int FRAMES = 2 * Mixer.RATE / World.STEPS_A_SECOND;

  private static final int LONGEST_SECONDS = 300;

  private final Path folder;

  private Recordings(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    Recordings recordings = new Recordings(Path.of(args[0]));
    System.out.println("recording            seconds    LUFS  peak, dBFS  share of a core");
    for (String use : new String[] {"menu", "drive"}) {
      for (String name : Score.names(use)) {
        recordings.piece(name);
      }
    }
    double music = Setting.MUSIC_VOLUME.byDefault / 10.0,
        effects = Setting.EFFECTS_VOLUME.byDefault / 10.0;
    recordings.race("race-music", music, 0);
    recordings.race("race-effects", 0, effects);
    recordings.race("race", music, effects);
    recordings.race("race-loudest", 1, 1);
  }

  private void piece(String name) throws IOException {
    Mixer mixer = new Mixer();
    mixer.volumes(1, 0);
    mixer.musicPlayer.play(Score.named(name).play());
    record(name, mixer, () -> !mixer.musicPlayer.hasEnded());
  }

  /** A lap of a figure of eight in the rain, from the back of the grid. */
  private void race(String name, double music, double effects) throws IOException {
    Resources resources = Resources.open(folder.resolve("player"), System.err::println);
    Recipe recipe = Recipe.hull().withSeed(15).with("length", 3600).with("crossings", 1);
    Look wet = new Look(null, null, Weather.RAIN);
    Mode mode = RaceMode.on(Circuit.of(recipe, recipe.build()), wet, 1, 1).start(resources);
    mode.autopilot(0);
    Mixer mixer = new Mixer();
    mixer.volumes(music, effects);
    mixer.musicPlayer.play(Score.named(Score.names("drive").get(0)).play());
    AudioScene sources = mode.drive().sources();
    record(
        name,
        mixer,
        () -> {
          mode.drive()
              .advance(1_000_000_000L * FRAMES / Mixer.RATE, () -> {}, () -> mixer.follow(sources));
          return !mode.drive().session.isOver();
        });
    resources.saves().close();
  }

  private void record(String name, Mixer mixer, BooleanSupplier goesOn) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * Mixer.RATE * LONGEST_SECONDS);
    ShortBuffer samples = bytes.asShortBuffer();
    short[] buffer = new short[2 * FRAMES];
    long nanos = 0;
    while (samples.hasRemaining() && goesOn.getAsBoolean()) {
      nanos -= ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      mixer.mix(buffer);
      nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      samples.put(buffer);
    }
    short[] all = new short[samples.position()];
    samples.get(0, all);
    AudioFormat format = new AudioFormat(Mixer.RATE, 16, 2, true, true);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, all.length / 2),
        AudioFileFormat.Type.WAVE,
        folder.resolve(name + ".wav").toFile());
    Wave wave = Wave.of(all);
    System.out.printf(
        "%-20s %7.0f %7.1f %11.1f %15.1f%%%n",
        name,
        wave.seconds(),
        wave.loudness(),
        20 * Math.log10(wave.peak()),
        nanos * 1e-7 / wave.seconds());
  }
}
