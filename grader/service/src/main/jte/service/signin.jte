@param boolean ended
<h1>Sign in to Lockmark</h1>
@if(ended)<p class="note">Your session has ended. If you were sending a form, it was not taken: sign in, and send it again.</p>@endif
<form id="signin" class="card" method="post" action="/signin">
  <label>Your token <input type="password" name="token" required autofocus autocomplete="current-password"></label>
  <button class="primary">Sign in</button>
</form>
<p class="quiet">If your course is in Moodle, Canvas or another LMS, open Lockmark from there. Otherwise use the link or the token that your instructor sent you.</p>
