import type { Help } from './topic';

export const personal: Help = {
  '/settings/profile': {
    en: {
      title: 'My Profile',
      overview: 'Your name and picture, and how the panel works for you.',
      fields: {
        language: ['Help language', 'The language of this help and of the tooltips.'],
        defaultLandingPage: ['Landing page', 'The page that opens right after you sign in.'],
      },
    },
    es: {
      title: 'Mi perfil',
      overview: 'Tu nombre y tu foto, y cómo funciona el panel para ti.',
      fields: {
        language: ['Idioma de la ayuda', 'El idioma de esta ayuda y de las descripciones emergentes.'],
        defaultLandingPage: ['Página de inicio', 'La página que se abre justo después de iniciar sesión.'],
      },
    },
  },
  '/settings/security': {
    en: {
      title: 'My Security',
      overview: 'Your password, the places where you are signed in, and your API keys.',
      fields: { permissions: ['Permissions', 'Narrows the key. It never holds more than you do.'] },
      tips: ['A new password ends your other sessions, but not your API keys.'],
    },
    es: {
      title: 'Mi seguridad',
      overview: 'Tu contraseña, los lugares donde has iniciado sesión y tus claves de API.',
      fields: { permissions: ['Permisos', 'Limita la clave. Nunca tiene más permisos que tú.'] },
      tips: ['Una contraseña nueva cierra tus otras sesiones, pero no revoca tus claves de API.'],
    },
  },
};
