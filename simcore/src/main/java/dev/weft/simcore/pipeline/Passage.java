package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Instruction;
import java.util.List;

/**
 * One instruction's way through the pipeline. A stage that it never reached has the cycle {@link
 * #NEVER}.
 *
 * @param sequence its place in its thread's program order, which a squashed one shares with its
 *     replacement
 * @param finishedAt when its result was ready for consumers
 * @param leftAt when it committed or was squashed
 * @param sources the tags that it read
 * @param destination the tag that it wrote, or {@link Tag#ZERO}
 */
public record Passage(
    int thread,
    long sequence,
    long pc,
    Instruction instruction,
    long fetchedAt,
    long dispatchedAt,
    long issuedAt,
    long finishedAt,
    long leftAt,
    boolean committed,
    List<Integer> sources,
    int destination) {
  public static final long NEVER = Clock.NEVER;
}
