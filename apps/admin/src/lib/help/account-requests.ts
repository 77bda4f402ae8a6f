import type { Help } from './topic';

export const accountRequests: Help = {
  '/registrations': {
    en: {
      title: 'Registrations',
      overview:
        'Businesses apply for an account in the storefront. Approving opens a new account, with the applicant as its admin and their addresses as its locations.',
      fields: {
        code: ['Code', 'It names the account in price lists and store files, and cannot be changed later.'],
        group: ['Group', 'Price lists, promotions and compliance rules go by it.'],
        taxExempt: [
          'Exempt from tax',
          'No tax is charged on anything that it buys. See the certificate first.',
        ],
        onTerms: ['Can buy on terms', 'It can order now and pay by invoice.'],
      },
      tips: [
        'Nothing has verified the email address.',
        'To let someone into an account that exists, reject this and add them on that account’s page.',
        'The first decision stands.',
      ],
    },
    es: {
      title: 'Solicitudes de alta',
      overview:
        'Las empresas solicitan una cuenta en la tienda. Al aprobarla se abre una cuenta nueva, con el solicitante como administrador y sus direcciones como ubicaciones.',
      fields: {
        code: [
          'Código',
          'Identifica la cuenta en listas de precios y archivos de tienda, y no se puede cambiar.',
        ],
        group: [
          'Grupo',
          'Las listas de precios, las promociones y las reglas de cumplimiento dependen de él.',
        ],
        taxExempt: [
          'Exenta de impuestos',
          'No se cobran impuestos en sus compras. Revisa antes el certificado.',
        ],
        onTerms: ['Puede comprar a crédito', 'Puede pedir ahora y pagar contra factura.'],
      },
      tips: [
        'La dirección de correo no está verificada.',
        'Para dar acceso a una cuenta que ya existe, rechaza la solicitud y añade a la persona en la página de esa cuenta.',
        'Vale la primera decisión.',
      ],
    },
  },
  '/pending-changes': {
    en: {
      title: 'Pending Changes',
      overview:
        'An account’s owners and admins ask to change its name, tax ID, locations or tax exemption. Nothing changes until you approve.',
      tips: [
        'A change is approved or rejected as a whole.',
        'If the account has changed since it was asked, a third column shows how it stands now.',
        'An exempt location stays exempt at its new address.',
      ],
    },
    es: {
      title: 'Cambios pendientes',
      overview:
        'Los propietarios y administradores de una cuenta piden cambiar su nombre, su identificación fiscal, sus ubicaciones o su exención. Nada cambia hasta que lo apruebes.',
      tips: [
        'Un cambio se aprueba o se rechaza entero.',
        'Si la cuenta ha cambiado desde la solicitud, una tercera columna muestra cómo está ahora.',
        'Una ubicación exenta sigue exenta en su nueva dirección.',
      ],
    },
  },
};
