@param boolean ended
<h1>Sign in to Lockmark</h1>
@if(ended)<p>Your session has ended. If you were sending a form, it was not taken: sign in, and send it again.</p>@endif
<form method="post" action="/signin"><label>Your token <input type="password" name="token" required autofocus></label> <button>Sign in</button></form>
