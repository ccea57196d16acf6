/** The code under test. It knows nothing of Mishap. */
export async function loadUser(id) {
  for (let attempt = 1; ; attempt++) {
    try {
      const response = await fetch(`https://api.example.com/users/${id}`);
      if (response.ok) return await response.json();
      throw new Error(`The API answered ${response.status}`);
    } catch (error) {
      if (attempt === 3) throw error;
      await new Promise((resolve) => setTimeout(resolve, 1000 * attempt));
    }
  }
}
