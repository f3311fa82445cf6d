@param String title
<h1>${title}</h1>
