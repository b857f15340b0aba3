package dev.switchback.game;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.BadInputException;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.input.Input;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.play.Catalogue;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Mode;
import dev.switchback.game.play.Outing;
import dev.switchback.game.play.Stage;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.screen.DriveScreen;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.SelectScreen;
import dev.switchback.game.screen.SetupScreen;
import dev.switchback.game.screen.TitleScreen;
import dev.switchback.game.sound.CarVoice;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.CarArt;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.sim.Ghost;
import dev.switchback.support.InputFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The whole game, less the window and the clock. Each frame its host calls {@link #update} and then
 * {@link #draw}, with a GL context current, so a test or a benchmark can play it as a player does.
 */
public final class Game implements AutoCloseable {
  /** A longer pause, such as dragging the window, is not played through. */
  private static final long LONGEST_FRAME_NANOS = 100_000_000;

  /** Keys that are still held when driving stops would otherwise work the menu that appears. */
  private static final double DEAF_SECONDS = 0.7;

  public final Input input;
  public final Saves saves;
  public final Notices notices;
  public final Catalogue catalogue;
  public final Mixer mixer = new Mixer();
  public final CarArt art;

  public final Themes themes;
  private final IntFunction<String> keyNames;
  private final GlRenderer renderer = new GlRenderer();
  private final Views views = new Views(renderer);
  private final Canvas canvas = new Canvas();
  private final Widgets widgets = new Widgets(canvas, mixer);
  private final Preloader preloader;

  /** Where the focus was on each screen, for when the player comes back to it. */
  private final Map<Screen, Integer> foci = new WeakHashMap<>();

  private Stage stage;
  private final Screen title = new TitleScreen();
  private Screen screen = title;
  private @Nullable Screen next;
  private @Nullable Screen lastSelection;
  private double deafFor;
  private boolean screenshotDue;
  private boolean quitting;

  /** Starts on an outing; for the title screen, a demo. */
  public Game(Backstage backstage, Outing first, Input input, IntFunction<String> keyNames) {
    this.input = input;
    this.keyNames = keyNames;
    saves = backstage.saves();
    notices = backstage.notices();
    themes = backstage.themes();
    art = backstage.art();
    catalogue = new Catalogue(saves, notices::add);
    preloader = new Preloader(renderer, art);
    renderer.restoreState(false);
    renderer.profileWith(System::nanoTime);
    stage = stageFor(first);
    if (first.mode() != Mode.DEMO) {
      screen = new DriveScreen(this, stage);
    }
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
      takeDroppedFile();
      screen.advance(this, nanos);
      deafFor = screen.isDriving() && next != null ? DEAF_SECONDS : deafFor - seconds;
      changeScreen();
      views.project(stage, settings(), width, height);
      widgets.begin(nextGesture(), input.pointerX, input.pointerY);
      screen.show(this, widgets);
      widgets.end();
    } catch (BadInputException e) {
      notices.add(String.valueOf(e.getMessage()));
    }
    changeScreen();
    canvas.use(0, 0, width, height);
    notices.draw(canvas, seconds);
  }

  /** Draws what the last update projected. */
  public void draw(int framebuffer) {
    Frame overlay = canvas.frame;
    if (overlay.width() == 0 || overlay.height() == 0) {
      return;
    }
    views.draw(overlay, framebuffer);
    preloader.follow(stage, Math.min(overlay.width(), overlay.height()));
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
    screenshotDue |= gesture.key() == GLFW_KEY_F12;
    return deafFor > 0 ? Gesture.NOTHING : gesture;
  }

  private void takeDroppedFile() {
    Path file = input.nextDropped();
    if (file == null) {
      return;
    }
    if (InputFile.extension(file).equals("ghost")) {
      GhostFile shared = GhostFile.load(file);
      Circuit circuit = catalogue.circuitOf(shared);
      if (!shared.replaysOn(circuit.track)) {
        throw new BadInputException(file + " does not drive the lap that it claims.");
      }
      offer(
          new SetupScreen(title, circuit, shared.ghost()),
          "Leave this drive, and drop the ghost again to race it.");
    } else {
      catalogue.adopt(file);
      offer(
          new SelectScreen(this, SelectScreen.Source.MY_TRACKS),
          file.getFileName() + " is now under Circuits, My tracks.");
    }
  }

  /** Shows a menu, unless that would throw away a drive. */
  private void offer(Screen menu, String otherwise) {
    if (stage.outing.mode() == Mode.DEMO) {
      show(menu);
    } else {
      notices.add(otherwise);
    }
  }

  private void changeScreen() {
    if (next != null) {
      foci.put(screen, widgets.focus());
      lastSelection = screen instanceof SelectScreen ? screen : lastSelection;
      screen = next;
      next = null;
      widgets.focusOn(foci.getOrDefault(screen, 0));
      input.forgetTaps();
      mixer.cars.forEach(CarVoice::silence);
    }
  }

  private Stage stageFor(Outing outing) {
    Circuit circuit = outing.circuit();
    Ghost ghost = outing.ghost();
    if (ghost == null && circuit != null && outing.mode() == Mode.TIME_TRIAL) {
      ghost = saves.ghost(circuit.fingerprint).map(GhostFile::ghost).orElse(null);
    }
    return new Stage(outing, settings(), ghost, themes, art);
  }

  /** Goes to a screen when this frame is done. */
  public void show(Screen other) {
    next = other;
  }

  public void play(Outing outing) {
    stage = stageFor(outing);
    show(new DriveScreen(this, stage));
  }

  public void showTitle() {
    if (stage.outing.mode() != Mode.DEMO) {
      stage = stageFor(Outing.endless(Mode.DEMO, Outing.drawSeed()));
    }
    show(title);
  }

  /** Goes back to the page of circuits that the player last chose from. */
  public void showCircuits() {
    showTitle();
    show(
        lastSelection != null
            ? lastSelection
            : new SelectScreen(this, SelectScreen.Source.PRESETS));
  }

  public void quit() {
    quitting = true;
  }

  public boolean isQuitting() {
    return quitting;
  }

  public Settings settings() {
    return saves.settings.get();
  }

  public Stage stage() {
    return stage;
  }

  public Screen screen() {
    return screen;
  }

  /** What is printed on a key of the player's own keyboard. */
  public String keyName(int key) {
    return keyNames.apply(key);
  }

  /** Narrows the canvas to one player's part of the window. */
  public void focusCanvasOn(int player) {
    views.focus(canvas, player);
  }

  public int drawCalls() {
    return views.drawCalls;
  }

  public long batchNanos() {
    return views.batchTime;
  }

  /** Whether every sprite that is wanted soon has been painted. */
  public boolean isPreloaded() {
    return preloader.isIdle();
  }

  @Override
  public void close() {
    preloader.close();
    catalogue.close();
    views.close();
    renderer.close();
    saves.close();
  }
}
