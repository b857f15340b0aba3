package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.Signal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays cues, several at once. Any thread may start one. */
final class CuePlayer {
  private static final int CHANNELS = 12;

  /** A cue restarts sooner than this only if it is louder; quick repeats would buzz. */
  private static final int RETRIGGER_SAMPLES = Signal.RATE / 25;

  /** A cue being played. */
  private static final class Channel {
    @Nullable Cue cue;
    int position;
    double loudness, left, right;
  }

  private final Map<Cue, float[]> sounds;
  private final List<Channel> channels = Stream.generate(Channel::new).limit(CHANNELS).toList();

  /** This renders every cue. */
  CuePlayer() {
    this(new EnumMap<>(Cue.class));
    for (Cue cue : Cue.values()) {
      sounds.put(cue, cue.render());
    }
  }

  private CuePlayer(Map<Cue, float[]> sounds) {
    this.sounds = sounds;
  }

  /** Makes a second player, with its own channels, that shares these rendered sounds. */
  CuePlayer another() {
    return new CuePlayer(sounds);
  }

  /** Starts a cue, unless every channel is busy: to cut one short would click. */
  synchronized void play(Cue cue, double loudness, double pan) {
    Channel free = null;
    for (int i = 0; i < CHANNELS; i++) {
      Channel channel = channels.get(i);
      if (channel.cue == cue
          && channel.position < RETRIGGER_SAMPLES
          && channel.loudness >= loudness) {
        return;
      }
      free = channel.cue == null ? channel : free;
    }
    if (free != null) {
      free.cue = cue;
      free.position = 0;
      free.loudness = loudness;
      free.left = loudness * Panner.left(pan);
      free.right = loudness * Panner.right(pan);
    }
  }

  synchronized void addTo(Bus bus) {
    for (int index = 0; index < CHANNELS; index++) {
      Channel channel = channels.get(index);
      float[] samples = sounds.get(channel.cue);
      if (samples != null) {
        for (int i = 0;
            i < Signal.BLOCK && channel.position < samples.length;
            i++, channel.position++) {
          bus.left[i] += (float) (channel.left * samples[channel.position]);
          bus.right[i] += (float) (channel.right * samples[channel.position]);
        }
        channel.cue = channel.position < samples.length ? channel.cue : null;
      }
    }
  }
}
