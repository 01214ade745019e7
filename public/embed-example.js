// A host page's side of the messages: it loads a worksheet, sets a point, and checks an answer.
const frame = document.querySelector('iframe');
const [position, check, next, verdict] = ['position', 'check', 'next', 'verdict'].map((id) =>
  document.getElementById(id),
);
const app = new URL(frame.dataset.src, location.href);

const QUESTIONS = ['2 + i', '-1 + 3i', '3 - 2i'];
const TOLERANCE = 0.15;
let question = 0;

const waiting = new Map();
let lastId = 0;

/** Sends a request, and resolves to its reply. */
function ask(request) {
  return new Promise((resolve, reject) => {
    const id = ++lastId;
    waiting.set(id, (reply) => (reply.ok ? resolve(reply) : reject(new Error(reply.error))));
    frame.contentWindow.postMessage({ argand: 1, id, ...request }, app.origin);
  });
}

function valueOf(state, name) {
  return state.rows.find((row) => row.name === name).values[0];
}

function showPosition(state) {
  position.textContent = valueOf(state, 'w').text;
}

function showError(error) {
  verdict.textContent = error.message;
}

async function start() {
  await ask({ type: 'load', sheet: `z = ${QUESTIONS[question]}\nw = 1`, center: '0', span: 8 });
  showPosition(await ask({ type: 'subscribe' }));
  check.disabled = next.disabled = false;
}

async function checkAnswer() {
  const state = await ask({ type: 'get' });
  const [z, w] = [valueOf(state, 'z'), valueOf(state, 'w')];
  // i(a + bi) = −b + ai
  const isRight = Math.hypot(w.re + z.im, w.im - z.re) <= TOLERANCE;
  verdict.textContent = isRight
    ? 'Right: a quarter turn anticlockwise.'
    : 'Not yet. Think of a turn about 0.';
}

async function askAnother() {
  question = (question + 1) % QUESTIONS.length;
  verdict.textContent = '';
  await ask({ type: 'set', name: 'z', value: QUESTIONS[question] });
  await ask({ type: 'set', name: 'w', value: '1' });
}

addEventListener('message', ({ source, origin, data }) => {
  if (source !== frame.contentWindow || origin !== app.origin || data?.argand !== 1) return;
  if (data.type === 'ready') start().catch(showError);
  else if (data.type === 'change') showPosition(data);
  else {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  }
});
check.addEventListener('click', () => checkAnswer().catch(showError));
next.addEventListener('click', () => askAnother().catch(showError));

// The frame is given its address only now, so that its "ready" cannot come before anything listens.
frame.src = app.href;
