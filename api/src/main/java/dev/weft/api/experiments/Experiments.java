package dev.weft.api.experiments;

import dev.weft.api.access.Caller;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Names;
import dev.weft.db.Page;
import dev.weft.db.experiments.Heading;
import dev.weft.db.experiments.Headings;
import dev.weft.db.experiments.Selection;
import org.springframework.stereotype.Service;

/** Finds the experiment that a caller names, if it is theirs to see or to change. */
@Service
public class Experiments {
  private final Headings headings;

  Experiments(Headings headings) {
    this.headings = headings;
  }

  public Heading visible(Caller caller, String id) {
    return visible(caller, id, "id");
  }

  /** Takes the name of the parameter that holds the id, for the refusal. */
  public Heading visible(Caller caller, String id, String parameter) {
    return Names.id(id)
        .flatMap(headings::find)
        .filter(heading -> caller.sees(heading.groupName(), heading.published()))
        .orElseThrow(() -> Refusal.notFound(parameter, "/experiments"));
  }

  Heading controlled(Caller caller, String id) {
    Heading heading = visible(caller, id);
    caller.requireControlOf(heading.groupName(), heading.owner());
    return heading;
  }

  Page<Heading> list(Selection selection, Page.Request page) {
    return headings.list(selection, page);
  }
}
