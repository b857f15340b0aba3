/**
 * Background work. The game's thread never waits for a slow job. Each kind of job has a {@link
 * dev.switchback.game.thread.Worker} of its own, which is a queue with one thread, so that one kind
 * never holds up another. There are four ways to give a worker a job:
 *
 * <ul>
 *   <li>{@code submit(job, then)} hands the result to the game's thread, which calls {@code
 *       deliver} once a frame, or {@code cancel} if the player has moved on. Drives, dropped files
 *       and music load in this way.
 *   <li>A {@link dev.switchback.game.thread.Lazy} is a value that a page polls in each frame, such
 *       as a card's circuit. If the polling stops, its job is dropped, so the page on show does not
 *       wait behind those that were skipped.
 *   <li>{@code repeat} checks something a few times a second. Queuing a job allocates, so this is
 *       how sprites and edited files are kept up to date in the middle of a drive.
 *   <li>{@code execute} and {@code submit(job)} are the JDK's own, for saving and for start-up.
 * </ul>
 *
 * <p>Drawing and sound have deadlines and must not allocate, so they have plain threads instead:
 * {@link dev.switchback.game.thread.DrawingThreads}, and the speaker's.
 */
@NullMarked
package dev.switchback.game.thread;

import org.jspecify.annotations.NullMarked;
