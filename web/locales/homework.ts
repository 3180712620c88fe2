// The student's side of homework.
import type { Phrases } from "../types/phrase.js";

export const homework = {
  part: ["What to do", "Que faire"],
  practice: ["Practice", "S’entraîner"],
  checkMyWork: ["Check my work", "Vérifier mon travail"],
  assignment: ["Assignment", "Faire un devoir"],
  teacher: ["Teacher", "Enseignant"],
  task: ["Task", "Tâche"],
  exercise: ["The exercise", "L’exercice"],
  exerciseHint: ["Copy the exercise’s data from your sheet.", "Recopiez les données de votre énoncé."],
  answer: ["Answer", "Réponse"],
  yourAnswer: ["Your answer", "Votre réponse"],
  another: ["Another one", "Un autre"],
  question: ["Question {number}", "Question {number}"],
  numberedExercise: ["Exercise {number}", "Exercice {number}"],
  points: ["{points} {points|point|points}", "{points} {points|point|points}"],
  outOf: ["{points} / {maxPoints}", "{points} / {maxPoints}"],
  check: ["Check", "Vérifier"],
  hint: ["Hint", "Indice"],
  nextHint: ["Next hint", "Indice suivant"],
  showSolution: ["Show the solution", "Voir la solution"],
  solution: ["One right answer", "Une réponse juste"],
  attemptsLeft: ["{count} {count|check|checks} left", "{count} {count|vérification restante|vérifications restantes}"],
  questionChanged: [
    "Your teacher has changed this question since you answered it. Look at your answer again.",
    "Votre enseignant a modifié cette question depuis votre réponse. Revoyez-la.",
  ],
  baseChanged: [
    "You have changed your code in question {number} since you gave this answer, which builds on it. Look at it again.",
    "Vous avez modifié votre code de la question {number} depuis cette réponse, qui s’appuie dessus. Revoyez-la.",
  ],
  valuesChanged: [
    "Since you gave this answer, you have changed one that it may build on ({numbers}). Look at it again.",
    "Depuis cette réponse, vous en avez modifié une sur laquelle elle peut s’appuyer ({numbers}). Revoyez-la.",
  ],
  exerciseData: ["The exercise’s data", "Données de l’exercice"],
  teacherMarks: ["Your teacher will mark this answer.", "Votre enseignant corrigera cette réponse."],
  essayAlone: [
    "Only a teacher can mark this answer. Compare it with the solution.",
    "Seul un enseignant peut corriger cette réponse. Comparez-la avec la solution.",
  ],
  pending: [
    "Your teacher will mark {count|question|questions} {numbers}, worth {points} {points|point|points}.",
    "Votre enseignant corrigera {count|la question|les questions} {numbers}, sur {points} {points|point|points}.",
  ],
  pendingOnPlatform: [
    "The mark sent to the platform leaves that out, so give your teacher the file or the text as well.",
    "La note envoyée à la plateforme n’en tient pas compte : remettez aussi le fichier ou le texte à votre enseignant.",
  ],
  pendingScore: [
    "Not final: {count} {count|answer waits|answers wait} for the teacher.",
    "Note provisoire : {count} {count|réponse attend|réponses attendent} la correction de l’enseignant.",
  ],
  useModelCode: [
    "Question {number} is closed, and your code there cannot be built on. Use this one:",
    "La question {number} est close, et on ne peut pas s’appuyer sur votre code. Utilisez celui-ci :",
  ],
  staleCount: [
    "These answers are older than those that they build on: {numbers}.",
    "Ces réponses sont antérieures à celles sur lesquelles elles s’appuient : {numbers}.",
  ],
  shareNotShown: [
    "What is partly right still earns its share, which is not shown while you can check.",
    "Une réponse en partie juste rapporte sa part, qui n’est pas affichée tant que vous pouvez vérifier.",
  ],
  noAttemptLost: ["This costs no attempt.", "Cela ne coûte aucune tentative."],

  fromAndTo: ["from \\ to", "de \\ vers"],
  inBase: ["units of base {base}", "unités de base {base}"],

  answerMode: ["How to answer", "Façon de répondre"],
  ownSymbols: [
    "The symbols appear here as you count them in question {number}.",
    "Les symboles apparaissent ici à mesure que vous les comptez à la question {number}.",
  ],
  typeWords: ["Type the words", "Saisir les mots"],
  mergeNodes: ["Merge nodes", "Fusionner des nœuds"],
  pickNodes: [
    "Pick the trees to merge, in the order of their digits, in the picture or here:",
    "Choisissez les arbres à fusionner, dans l’ordre de leurs chiffres, sur le dessin ou ici :",
  ],
  merge: ["Merge", "Fusionner"],
  undo: ["Undo", "Annuler"],
  forestLabel: [
    "Your trees. The buttons under them name each one.",
    "Vos arbres. Les boutons en dessous nomment chacun d’eux.",
  ],
  treeDone: ["One tree is left. Your code is:", "Il ne reste qu’un arbre. Votre code est :"],
  wordOf: ["Codeword of {symbol:symbol}", "Mot de code de {symbol:symbol}"],

  openHint: [
    "Open the file from your teacher, or paste its link. The examples are ready assignments.",
    "Ouvrez le fichier de votre enseignant, ou collez son lien. Les exemples sont des devoirs prêts à l’emploi.",
  ],
  pasteLink: ["Link or text of an assignment", "Lien ou texte d’un devoir"],
  otherAssignment: ["Open another assignment", "Ouvrir un autre devoir"],
  identifier: ["Your student number or e-mail", "Votre numéro d’étudiant ou adresse électronique"],
  identifierHint: [
    "Your questions depend on it, so type it as your teacher knows it.",
    "Vos questions en dépendent : saisissez-le tel que votre enseignant le connaît.",
  ],
  begin: ["Begin", "Commencer"],
  workingAs: ["Working as {student}.", "Vous travaillez sous l’identifiant {student}."],
  notMe: ["Change", "Changer"],
  savedHere: [
    "Answers are saved in this browser as you type.",
    "Les réponses sont enregistrées dans ce navigateur au fil de la saisie.",
  ],
  storageBlocked: [
    "This browser does not let the page save: answers will be lost on reload. Keep the hand-in text or file, which can be opened here again.",
    "Ce navigateur ne laisse pas la page enregistrer : les réponses seront perdues au rechargement. Gardez le texte ou le fichier à rendre, qui peut être rouvert ici.",
  ],
  stateTooLarge: [
    "Some of your answers count for your mark, but are too long for the platform to keep. Keep the hand-in text or file to resume from.",
    "Certaines de vos réponses comptent pour la note, mais sont trop longues pour la plateforme. Gardez le texte ou le fichier à rendre pour reprendre.",
  ],
  platformFailed: [
    "Your latest work has not reached the platform. Keep this page open: it will try again. If that fails, hand in the file or text below.",
    "Votre dernier travail n’est pas parvenu à la plateforme. Gardez cette page ouverte : elle réessaiera. Sinon, rendez le fichier ou le texte ci-dessous.",
  ],
  connectionEnded: [
    "The connection to the platform has ended, so nothing is sent. Open the activity again from the course, in this browser.",
    "La connexion à la plateforme est terminée : rien n’est envoyé. Rouvrez l’activité depuis le cours, dans ce navigateur.",
  ],
  previewMode: [
    "This is a preview: answers are not recorded. To be marked, leave it and enter the activity.",
    "Ceci est une prévisualisation : les réponses ne sont pas enregistrées. Pour être noté, quittez-la et entrez dans l’activité.",
  ],
  finishToBeMarked: [
    "Your mark is sent only when you press Finish and send.",
    "Votre note n’est envoyée que lorsque vous appuyez sur Terminer et envoyer.",
  ],
  twoAnswers: [
    "The file and this page had different answers to these questions: {numbers}. Look at those now shown.",
    "Le fichier et cette page avaient des réponses différentes à ces questions : {numbers}. Vérifiez celles qui sont affichées.",
  ],
  useOtherAnswers: ["Use the other answers", "Prendre les autres réponses"],
  noPlatform: [
    "No learning platform was found, so no mark is sent. Hand in the file or text below.",
    "Aucune plateforme n’a été trouvée : aucune note n’est envoyée. Rendez le fichier ou le texte ci-dessous.",
  ],
  reviewMode: [
    "The platform opened this for review: changes are not recorded.",
    "La plateforme a ouvert ce devoir en relecture : les modifications ne sont pas enregistrées.",
  ],
  handIn: ["Hand in", "Rendre"],
  answered: ["{count} of {total} answered.", "{count} {count|question traitée|questions traitées} sur {total}."],
  unreadableCount: [
    "These answers are unfinished or cannot be read yet: {numbers}.",
    "Ces réponses sont encore inachevées ou illisibles : {numbers}.",
  ],
  handInHint: [
    "Give your teacher the file, or the text, in the way that they asked.",
    "Remettez à votre enseignant le fichier, ou le texte, comme il vous l’a demandé.",
  ],
  downloadAnswers: ["Download my answers", "Télécharger mes réponses"],
  showText: ["Text to copy", "Texte à copier"],
  resume: ["Resume from a file or text", "Reprendre depuis un fichier ou un texte"],
  resumeText: ["Hand-in text", "Texte à rendre"],
  finish: ["Finish and send", "Terminer et envoyer"],
  sent: ["Sent to the platform.", "Envoyé à la plateforme."],
} as const satisfies Phrases;

export const homeworkHelp = {
  practice: [
    "Each exercise is drawn at random, and nothing is graded or sent. Check as often as you like. The first hint recalls the method, and each further one shows a step of the solution.",
    "Chaque exercice est tiré au hasard ; rien n’est noté ni envoyé. Vérifiez autant de fois que vous voulez. Le premier indice rappelle la méthode, et chacun des suivants montre une étape de la solution.",
  ],
  exercise: [
    "Choose the kind of question, and copy its data from your sheet. The data stay when you change the kind, so you can check several questions about one source.",
    "Choisissez le type de question et recopiez les données de votre énoncé. Elles restent quand vous changez de type : vous pouvez ainsi vérifier plusieurs questions sur une même source.",
  ],
  answer: [
    "Your answer is judged by the definition, and not against one model answer. A code that breaks ties or labels branches otherwise is accepted. Numbers may be decimals or fractions.",
    "Votre réponse est jugée d’après la définition, et non par comparaison à un corrigé unique. Un code qui départage les égalités ou étiquette les branches autrement est accepté. Les nombres peuvent être des décimaux ou des fractions.",
  ],
  assignment: [
    "Your teacher gives you a link or a file. Your questions depend on your identifier, so type it as you were told to. Answers are saved in this browser, and reach your teacher only when you hand them in.",
    "Votre enseignant vous donne un lien ou un fichier. Vos questions dépendent de votre identifiant : saisissez-le comme demandé. Les réponses sont enregistrées dans ce navigateur, et ne parviennent à votre enseignant que lorsque vous les rendez.",
  ],
} as const satisfies Phrases;
