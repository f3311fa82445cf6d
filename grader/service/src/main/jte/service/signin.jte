<h1>Sign in to Lockmark</h1>
<form method="post" action="/signin"><label>Your token <input type="password" name="token" required autofocus></label> <button>Sign in</button></form>
