package dev.weft.experiment.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessagesTest {
  private final Event event = new Event.Setback(new Ticket("job", 12), "Größe", false);

  @Test
  void aMessageIsReadBack() {
    assertThat(Messages.read(Messages.write(event), Event.class)).contains(event);
  }

  @Test
  void noChangedCharacterAndNoCutGetsThrough() {
    String message = Messages.write(event);

    for (int at = 0; at < message.length(); at++) {
      char[] changed = message.toCharArray();
      changed[at] ^= 1;
      assertThat(Messages.read(new String(changed), Event.class)).isEmpty();
      assertThat(Messages.read(message.substring(0, at), Event.class)).isEmpty();
    }
  }
}
