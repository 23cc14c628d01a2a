package dev.weft.simcore.pipeline;

/** What one thread holds right now, exact across squashes. */
public interface Occupancy {
  /** Instructions fetched and not yet dispatched. */
  int inFrontEnd();

  /** Instructions dispatched and not yet issued. */
  int inIssueQueue();
}
