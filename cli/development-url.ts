/** Where manifest.xml and the help links of functions.json point, until a site is made for another address. */
export const DEVELOPMENT_URL = "https://localhost:3000/";
