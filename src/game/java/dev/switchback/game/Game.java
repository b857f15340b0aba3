package dev.switchback.game;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.BadInputException;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.hud.HudSprites;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.Input;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.view.CarArt;
import dev.switchback.projection.Frame;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The whole game, except the window and the clock. Each frame its host calls {@link #update} and
 * then {@link #draw}, with a GL context current, so a test or a benchmark can play it as a player
 * does.
 */
public final class Game implements AutoCloseable {
  /** A longer pause, such as dragging the window, is not played through. */
  private static final long LONGEST_FRAME_NANOS = 100_000_000;

  /** A shorter wait shows no message. */
  private static final double SECONDS_TO_SAY_LOADING = 0.4;

  public final Input input;
  public final Saves saves;
  public final Notices notices;
  public final Catalogue catalogue;
  public final Mixer mixer = new Mixer();

  private final GlDriver driver;
  private final CarArt art;
  private final Views views = new Views();
  private final Canvas canvas = new Canvas();

  private final Screens screens;
  private final Drops drops;
  private final Radio radio;

  private final Reloader reloader;
  private double loadingFor;
  private boolean screenshotDue;
  private ActiveRenderer activeRenderer;
  private HudSprites hudSprites = HudSprites.NONE;

  /** The renderer setting's value in the last frame. */
  private int rendererSetting;

  /**
   * Starts a mode; for the title screen, a demo.
   *
   * @param renderer what draws until the player changes that setting; null for the setting's own
   */
  public Game(
      Resources resources,
      Setup first,
      Input input,
      IntFunction<String> keyNames,
      GlDriver driver,
      @Nullable RendererChoice renderer) {
    this.driver = driver;
    art = resources.art();
    this.input = input;
    saves = resources.saves();
    notices = resources.notices();
    catalogue = new Catalogue(saves, notices::add);
    rendererSetting = settings().get(Setting.RENDERER);
    activeRenderer =
        new ActiveRenderer(
            meansGl(renderer == null ? RendererChoice.ALL.get(rendererSetting) : renderer),
            driver,
            art);
    Devices devices =
        new Devices(input, keyNames, canvas, player -> views.focus(canvas, player), mixer, notices);
    screens = new Screens(resources, catalogue, devices, first);
    drops = new Drops(catalogue, screens, notices);
    reloader = new Reloader(screens, notices);
    radio =
        new Radio(
            mixer.musicPlayer,
            saves.music(),
            settings().get(Setting.STATION),
            this::tuned,
            notices::add);
  }

  private boolean meansGl(RendererChoice choice) {
    if (choice == RendererChoice.GL && !driver.hasOpenGl33()) {
      notices.add("This machine has no OpenGL 3.3, so the processor draws");
    }
    return choice.meansGl(driver);
  }

  private void followRendererSetting() {
    if (settings().get(Setting.RENDERER) != rendererSetting) {
      rendererSetting = settings().get(Setting.RENDERER);
      boolean usesGl = meansGl(RendererChoice.ALL.get(rendererSetting));
      if (usesGl != activeRenderer.usesGl) {
        activeRenderer.close();
        activeRenderer = new ActiveRenderer(usesGl, driver, art);
      }
    }
  }

  private void tuned(Radio.Station station) {
    screen().tuned(station);
    if (station.number() != settings().get(Setting.STATION)) {
      saves.settings.update(settings -> settings.with(Setting.STATION, station.number()));
    }
  }

  /**
   * Says how long the last frame really lasted, so that the render scale can fall while frames are
   * late. For a host that never calls this, it stays as it is set.
   *
   * @param hertz the refresh rate of the screen that the game is on
   */
  public void pace(long frameNanos, int hertz) {
    views.pace(frameNanos * 1e-9, 1.0 / hertz);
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
      if (screen().hasHud()) {
        views.focus(canvas, 0);
        hudSprites = hudSprites.fittedTo(canvas);
        canvas.begin(width, height);
      }
      screens.present(nextEvent());
      // No time has passed before the first frame, and no music is read until that is shown.
      if (nanos > 0) {
        radio.follow(!mode().isDemo());
      }
    } catch (BadInputException e) {
      notices.add(String.valueOf(e.getMessage()));
    }
    canvas.use(0, 0, width, height);
    loadingFor = isLoading() ? loadingFor + seconds : 0;
    notices.follow(
        seconds, loadingFor > SECONDS_TO_SAY_LOADING ? loadingStatus() : reloader.mistake());
    if (!screen().hasHud()) {
      notices.draw(canvas);
    }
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
    followRendererSetting();
    activeRenderer.draw(mode().drive(), views, canvas, hudSprites, framebuffer);
    if (screenshotDue) {
      screenshotDue = false;
      saves.keepScreenshot(activeRenderer.display.copy()::png);
    }
  }

  /** The next event for the screen, after those that mean the same everywhere. */
  private InputEvent nextEvent() {
    if (screen().isDriving()) {
      input.dropTyped();
    }
    InputEvent event = input.next();
    if (event.key() == GLFW_KEY_F11) {
      int toggled = 1 - settings().get(Setting.FULL_SCREEN);
      saves.settings.update(settings -> settings.with(Setting.FULL_SCREEN, toggled));
    }
    if (screen().isDriving() && settings().bindings().means(event, Action.RADIO)) {
      radio.next();
    }
    screenshotDue |= event.key() == GLFW_KEY_F12;
    return event;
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

  /** What was last drawn over the views. */
  Canvas canvas() {
    return canvas;
  }

  HudSprites hudSprites() {
    return hudSprites;
  }

  /** The render scale in use. */
  int renderPercent() {
    return views.percent();
  }

  /** Whether OpenGL draws, and not the CPU. */
  public boolean usesGl() {
    return activeRenderer.usesGl;
  }

  public int drawCalls() {
    return activeRenderer.display.drawCalls();
  }

  public long batchNanos() {
    return activeRenderer.display.batchNanos();
  }

  public long atlasBytes() {
    return activeRenderer.display.atlasBytes();
  }

  /** Whether every sprite that is wanted soon has been painted. */
  public boolean isPreloaded() {
    return activeRenderer.preloader.isIdle();
  }

  @Override
  public void close() {
    radio.close();
    drops.close();
    reloader.close();
    screens.close();
    activeRenderer.close();
    catalogue.close();

    saves.close();
  }
}
