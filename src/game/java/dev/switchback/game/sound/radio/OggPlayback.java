package dev.switchback.game.sound.radio;

import dev.switchback.BadInputException;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.game.sound.dsp.Resampler;
import dev.switchback.game.sound.dsp.Signal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * Plays a player's file, decoding as it goes. The compressed bytes are held in memory, so the
 * sound's thread never waits for a disk, and the file may be moved meanwhile.
 */
final class OggPlayback implements MusicPlayback {
  /** A file's loudest second is scaled to this, which matches the game's own pieces. */
  static final double TARGET_RMS = 0.125;

  /** Only the start of a file is searched for its loudest second. */
  private static final int SECONDS_TO_MEASURE = 30;

  private static final int MAX_GAIN = 4;

  /** Each file fades in and out, so that an abrupt start or end does not click. */
  private static final int FADE_SAMPLES = 128;

  private final Path file;
  private final List<ByteBuffer> streams;
  private final double gain;
  private final Bus block = new Bus();
  private VorbisStream stream;
  private Resampler resampler;
  private int index;
  private float left, right;
  private float fadeIn;

  /** Samples since the last stream ended. */
  private int overrun;

  private OggPlayback(Path file, List<ByteBuffer> streams) {
    this.file = file;
    this.streams = streams;
    // Whatever is wrong with a later stream is found now, and not by the sound's thread.
    streams.stream().skip(1).forEach(pages -> new VorbisStream(pages, file).close());
    gain = Math.min(MAX_GAIN, TARGET_RMS / loudestSecond());
    stream = new VorbisStream(streams.get(0), file);
    resampler = new Resampler(stream.rate);
  }

  /** Reads and checks a file, which is too slow for the game's thread or the sound's. */
  static MusicPlayback open(Path file) {
    List<ByteBuffer> streams = new ArrayList<>();
    try {
      for (ByteBuffer pages : OggFile.streams(file)) {
        streams.add(MemoryUtil.memAlloc(pages.remaining()).put(pages).flip());
      }
      return new OggPlayback(file, streams);
    } catch (BadInputException bad) {
      streams.forEach(MemoryUtil::memFree);
      throw bad;
    } catch (OutOfMemoryError full) {
      streams.forEach(MemoryUtil::memFree);
      throw new BadInputException(file + " is too large for the memory that is free", full);
    }
  }

  private double loudestSecond() {
    try (VorbisStream first = new VorbisStream(streams.get(0), file)) {
      double loudest = -1;
      for (int second = 0; second < SECONDS_TO_MEASURE; second++) {
        double sum = 0;
        int count = 0;
        for (; count < first.rate && first.next(); count++) {
          sum += first.left * first.left + first.right * first.right;
        }
        loudest = count == 0 ? loudest : Math.max(loudest, Math.sqrt(sum / (2 * count)));
      }
      if (loudest < 0) {
        throw new BadInputException(file + " holds no sound");
      }
      // A long silence at the start tells nothing of the rest.
      return loudest < Signal.SILENT ? TARGET_RMS : loudest;
    }
  }

  @Override
  public boolean addTo(Bus bus) {
    block.clear();
    for (int i = 0; i < Signal.BLOCK; i++) {
      while (resampler.needsInput()) {
        feed();
      }
      resampler.pull(block, i);
    }
    bus.add(block, gain, gain);
    return overrun < FADE_SAMPLES + resampler.taps();
  }

  private void feed() {
    if (overrun == 0 && (stream.next() || nextStream())) {
      fadeIn = Math.min(1, fadeIn + 1f / FADE_SAMPLES);
      left = fadeIn * stream.left;
      right = fadeIn * stream.right;
    } else {
      overrun++;
    }
    float fadeOut = Math.max(0, 1 - (float) overrun / FADE_SAMPLES);
    resampler.push(fadeOut * left, fadeOut * right);
  }

  private boolean nextStream() {
    if (index + 1 == streams.size()) {
      return false;
    }
    int rate = stream.rate;
    stream.close();
    stream = new VorbisStream(streams.get(++index), file);
    resampler = stream.rate == rate ? resampler : new Resampler(stream.rate);
    return stream.next();
  }

  @Override
  public void close() {
    stream.close();
    streams.forEach(MemoryUtil::memFree);
  }
}
