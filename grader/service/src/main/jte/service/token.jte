@param String student
@param String token
<h1>A token for ${student}</h1>
<p>Pass it on now. It is not stored, and cannot be shown again.</p>
<pre id="token">${token}</pre>
