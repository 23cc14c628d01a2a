package dev.weft.cli.service;

import tools.jackson.databind.JsonNode;

/** A new group, with an admin and a member who each have a token. */
record Team(String name, Rest admin, Rest member) {
  static Team create(Rest operator) {
    String name = "group-" + Specs.fresh();
    operator.call("POST", "/groups", "{'name': '%s'}".formatted(name)).json(201);
    return new Team(name, join(operator, name, "admin"), join(operator, name, "member"));
  }

  static Team create() {
    return create(RunningService.shared().rest());
  }

  String memberName() {
    return name + "-member";
  }

  private static Rest join(Rest operator, String group, String role) {
    String user = group + "-" + role;
    operator.call("POST", "/users", "{'name': '%s'}".formatted(user)).json(201);
    operator
        .call(
            "PUT", "/groups/%s/members/%s".formatted(group, user), "{'role': '%s'}".formatted(role))
        .json(200);
    JsonNode token =
        operator
            .call("POST", "/tokens", "{'name': 'test', 'user': '%s'}".formatted(user))
            .json(201);
    return new Rest(operator.url(), token.get("secret").asString());
  }
}
