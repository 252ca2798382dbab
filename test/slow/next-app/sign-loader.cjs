module.exports = (source) => {
  if (source.includes(":param")) throw new Error("A loader of the user's ran before Corinna's.");
  return source.replace("NOBODY", "a loader of the user's");
};
