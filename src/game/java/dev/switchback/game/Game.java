package dev.switchback.game;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.BadInputException;
import dev.switchback.game.hud.StationLabel;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.play.Catalogue;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.Screens;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Notices;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The whole game, less the window and the clock. Each frame its host calls {@link #update} and then
 * {@link #draw}, with a GL context current, so a test or a benchmark can play it as a player does.
 */
public final class Game implements AutoCloseable {
  /** A longer pause, such as dragging the window, is not played through. */
  private static final long LONGEST_FRAME_NANOS = 100_000_000;

  /** A wait shorter than this passes without a word. */
  private static final double SECONDS_TO_SAY_LOADING = 0.4;

  public final Input input;
  public final Saves saves;
  public final Notices notices;
  public final Catalogue catalogue;
  public final Mixer mixer = new Mixer();

  private final GlRenderer renderer = new GlRenderer();
  private final Views views = new Views(renderer);
  private final Canvas canvas = new Canvas();
  private final Preloader preloader;
  private final Screens screens;
  private final Drops drops;
  private final Radio radio;
  private final StationLabel stationLabel = new StationLabel(canvas);
  private final Reloader reloader;
  private double loadingFor;
  private boolean screenshotDue, hasDrawn;

  /** Starts a mode; for the title screen, a demo. */
  public Game(Resources resources, Setup first, Input input, IntFunction<String> keyNames) {
    this.input = input;
    saves = resources.saves();
    notices = resources.notices();
    catalogue = new Catalogue(saves, notices::add);
    preloader = new Preloader(renderer, resources.art());
    renderer.restoreState(false);
    renderer.profileWith(System::nanoTime);
    Devices devices =
        new Devices(input, keyNames, canvas, player -> views.focus(canvas, player), mixer);
    screens = new Screens(resources, catalogue, devices, first);
    drops = new Drops(catalogue, screens, notices);
    reloader = new Reloader(screens, notices);
    radio =
        new Radio(
            mixer.deck, saves.music(), settings().get(Setting.STATION), this::tuned, notices::add);
  }

  private void tuned(Radio.Station station) {
    stationLabel.show(station);
    if (station.number() != settings().get(Setting.STATION)) {
      saves.settings.update(settings -> settings.with(Setting.STATION, station.number()));
    }
  }

  /**
   * Says how long the last frame really lasted, so that the render scale can fall while frames are
   * late. For a host that never calls this, it stays as it is set.
   */
  public void pace(long frameNanos) {
    views.pace(frameNanos * 1e-9);
  }

  /** Answers the player, lets time pass, and projects the next frame at a size in pixels. */
  public void update(long elapsedNanos, int width, int height) {
    long nanos = Math.min(elapsedNanos, LONGEST_FRAME_NANOS);
    double seconds = nanos * 1e-9;
    input.readPads(seconds);
    mixer.volumes(
        settings().get(Setting.MUSIC_VOLUME) / 10.0, settings().get(Setting.EFFECTS_VOLUME) / 10.0);
    canvas.begin(width, height);
    try {
      drops.follow(input);
      reloader.follow();
      screens.advance(nanos);
      views.project(mode().drive(), settings(), width, height);
      screens.present(nextGesture());
      // No time has passed before the first frame, and no music is read until that is shown.
      if (nanos > 0) {
        radio.follow(!mode().isDemo());
      }
    } catch (BadInputException e) {
      notices.add(String.valueOf(e.getMessage()));
    }
    canvas.use(0, 0, width, height);
    stationLabel.draw(seconds, screen().isDriving(), mode().drive().players());
    loadingFor = isLoading() ? loadingFor + seconds : 0;
    notices.draw(
        canvas,
        seconds,
        loadingFor > SECONDS_TO_SAY_LOADING ? loadingStatus() : reloader.mistake());
  }

  private String loadingStatus() {
    int percent = (int) (100 * drops.progress());
    return "Loading the road..." + (percent > 0 ? " " + percent + "%" : "");
  }

  /** Draws what the last update projected. */
  public void draw(int framebuffer) {
    Frame overlay = canvas.frame;
    if (overlay.width() == 0 || overlay.height() == 0) {
      return;
    }
    if (!hasDrawn) {
      hasDrawn = true;
      StartUp.paint(renderer, Stream.concat(views.frames().stream(), Stream.of(overlay)).toList());
    }
    views.draw(canvas, framebuffer);
    preloader.follow(mode().drive(), views.size());
    if (screenshotDue) {
      screenshotDue = false;
      saves.keep(Picture.read(framebuffer, overlay.width(), overlay.height())::png);
    }
  }

  /** The next gesture for the screen, after those that mean the same everywhere. */
  private Gesture nextGesture() {
    Gesture gesture = input.next();
    if (gesture.key() == GLFW_KEY_F11) {
      int toggled = 1 - settings().get(Setting.FULL_SCREEN);
      saves.settings.update(settings -> settings.with(Setting.FULL_SCREEN, toggled));
    }
    if (screen().isDriving() && settings().bindings().means(gesture, Action.RADIO)) {
      radio.next();
    }
    screenshotDue |= gesture.key() == GLFW_KEY_F12;
    return gesture;
  }

  public void play(Setup setup) {
    screens.play(setup);
  }

  public void watch(Replay replay) {
    screens.watch(replay);
  }

  public Mode mode() {
    return screens.mode();
  }

  public Screen screen() {
    return screens.screen();
  }

  public Settings settings() {
    return saves.settings.get();
  }

  /** Whether a dropped file or a chosen drive is being made ready on another thread. */
  public boolean isLoading() {
    return drops.isBusy() || screens.isLoading();
  }

  /** Whether music is being read on another thread. */
  boolean isTuning() {
    return radio.isTuning();
  }

  public boolean isQuitting() {
    return screens.isQuitting();
  }

  /** The render scale in use. */
  int renderPercent() {
    return views.percent();
  }

  public int drawCalls() {
    return views.drawCalls;
  }

  public long batchNanos() {
    return views.batchTime;
  }

  public long atlasBytes() {
    return renderer.atlasBytes();
  }

  /** Whether every sprite that is wanted soon has been painted. */
  public boolean isPreloaded() {
    return preloader.isIdle();
  }

  @Override
  public void close() {
    radio.close();
    drops.close();
    reloader.close();
    screens.close();
    preloader.close();
    catalogue.close();
    views.close();
    renderer.close();
    saves.close();
  }
}
