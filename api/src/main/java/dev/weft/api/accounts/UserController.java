package dev.weft.api.accounts;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Passwords;
import dev.weft.api.web.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/users", produces = APPLICATION_JSON_VALUE)
@Tag(name = "users", description = "Accounts, which only operators manage")
@Transactional
class UserController {
  private static final String EMAIL = "([!-?A-~]{1,64}@[!-?A-~]{1,189})?";
  private static final String EMAIL_RULE = "give an address such as ada@example.org";

  record NewUser(
      @NotNull @Pattern(regexp = Names.HANDLE, message = Names.HANDLE_RULE) String name,
      @Schema(minLength = Passwords.SHORTEST, format = "password") @Nullable String password,
      @Pattern(regexp = EMAIL, message = EMAIL_RULE) @Nullable String email,
      @Nullable Boolean operator) {}

  @Schema(description = "What is left out stays as it is. An empty email removes the address")
  record UserChange(
      @Schema(minLength = Passwords.SHORTEST, format = "password") @Nullable String password,
      @Pattern(regexp = EMAIL, message = EMAIL_RULE) @Nullable String email,
      @Nullable Boolean operator) {}

  private final Users users;

  UserController(Users users) {
    this.users = users;
  }

  @GetMapping
  @Operation(summary = "List the users")
  List<User> listUsers() {
    return users.all();
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Add a user, who is in no group yet")
  User createUser(@AuthenticationPrincipal Caller caller, @Valid @RequestBody NewUser user) {
    users.create(user.name());
    return changeUser(
        caller, user.name(), new UserChange(user.password(), user.email(), user.operator()));
  }

  @PatchMapping("/{user}")
  @Operation(summary = "Change a user's password, address or rank")
  User changeUser(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String user,
      @Valid @RequestBody UserChange change) {
    String name = users.get(user).name();
    Optional.ofNullable(change.password()).ifPresent(it -> users.setPassword(name, it, caller));
    Optional.ofNullable(change.email()).ifPresent(it -> users.setEmail(name, it));
    Optional.ofNullable(change.operator()).ifPresent(it -> users.setOperator(name, it));
    return users.get(name);
  }

  @DeleteMapping(path = "/{user}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Remove a user and their tokens",
      description = "Their groups keep their experiments.")
  void deleteUser(@PathVariable String user) {
    users.delete(users.get(user).name());
  }
}
